#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "tb/engines/verilator/skip/code/members.h"
#include "tb/engines/verilator/skip/code/reader.h"
#include "tb/engines/verilator/skip/twin.h"

namespace lcdcheck::skip {

/// A model in the form of Verilator's C++. In its text, `$` stands for `vlSelf->`. It always has
/// the ports `clock` and `pins`.
class WrittenModel {
 public:
  struct Text {
    std::string members;      ///< Of the root.
    std::string eval;         ///< The statements of its eval.
    std::string functions{};  ///< And tables.
    std::string cell{};       ///< The members of the two instances, TOP__left and TOP__right.
  };

  explicit WrittenModel(const Text& text);
  WrittenModel(const WrittenModel&) = delete;
  WrittenModel& operator=(const WrittenModel&) = delete;

  /// A name is the root's, unless it has a dot.
  std::uint64_t get(const std::string& name, std::size_t element = 0) const;
  void set(const std::string& name, std::uint64_t value, std::size_t element = 0);
  std::vector<std::uint64_t>& memory() { return memory_; }

  /// Interprets it once, on values that stand still. False, with no change, if it cannot.
  bool evaluate();
  /// Evaluates two edges of the clock for each. False also if the pins change.
  bool run_quietly(Count cycles);

  /// Runs one period, and proves what it can of those after it. A step is `cycles` long.
  Proof prove(const std::vector<Count>& runs = {1}, bool lenient = false, Count cycles = 1);
  void jump(Count periods) { twin_->jump(periods); }

 private:
  struct Placed {
    std::size_t offset;
    std::size_t bytes;
  };

  Placed place_of(const std::string& name, std::size_t element) const;
  char* bytes() { return reinterpret_cast<char*>(memory_.data()); }

  std::map<std::string, Placed> places_;
  std::vector<std::uint64_t> memory_;
  std::unique_ptr<Program> program_;
  Arithmetic arithmetic_;
  std::unique_ptr<Variables> variables_;
  std::unique_ptr<Interpreter> interpreter_;
  std::unique_ptr<Twin> twin_;
  Snapshot now_;
  Snapshot before_;
};

}  // namespace lcdcheck::skip
