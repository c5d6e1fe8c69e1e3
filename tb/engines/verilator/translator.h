#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tb/design/syntax_tree.h"
#include "tb/engines/engine.h"
#include "tb/engines/verilator/program/installed.h"
#include "tb/engines/verilator/wrapper.h"

namespace lcdcheck {

/// A design as C++.
struct Verilated {
  std::filesystem::path folder{};  ///< Holds the headers that `code` includes.
  std::string code{};              ///< Every source file, joined.
  std::string headers{};           ///< Their text, which the cache's key must cover too.

  std::string version{};
  std::filesystem::path include_folder{};  ///< Verilator's own.
  Words runtime{};                         ///< What it needs from there: "verilated_timing".

  bool has_delays = false;
  bool traced = false;

  bool ignores_delays = false;
  std::vector<std::string> lint{};  ///< Each warning, with its source lines.
};

/// Runs the installed Verilator on the user's sources. All that differs between its releases is
/// here. Every function throws Error, with Verilator's own lines where it has any.
class Translator {
 public:
  explicit Translator(const Job& job);

  Design elaborate();

  /// Translates the design inside `wrapper`, which is told what had to be done for that.
  Verilated translate(Wrapper& wrapper);

 private:
  void name_sources();
  std::string name_for_source(const std::filesystem::path& file);
  bool has_tried(std::string_view remedy) const;
  ToolRun run(const Words& arguments) const;
  ToolRun list(const Words& arguments);
  bool try_remedy(const std::string& output);
  void take_z_as_zero();
  void refuse_remaining_z() const;
  Words top_choice() const;
  TopModule listed_top() const;
  std::vector<std::string> top_candidates();
  [[noreturn]] void reject_parameters(const std::string& output);
  Verilated collect(const std::string& output) const;

  const Job& job_;
  InstalledVerilator installed_;
  Words sources_;
  Words parameters_;
  Words remedies_;
  SyntaxTree tree_;  ///< Of the last listing that succeeded.
  bool sees_z_ = true;
};

}  // namespace lcdcheck
