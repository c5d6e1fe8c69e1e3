#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tb/engines/verilator/skip/interpreter.h"

namespace lcdcheck::skip {

/// What is to be proved of a model: that from one period to the next each of its variables moves by
/// the same amount, and no output changes.
struct Claim {
  /// One step: for each timestamp, the numbers of the clocks that have an edge, as bits.
  std::vector<std::uint64_t> edges{};
  /// The period, as runs of so many steps. Within a run, each step moves the variables alike.
  std::vector<Count> runs{};
  std::uint64_t host_mask = 0;  ///< The host's flags that count as outputs.
  /// Whether to ignore noise: variables that are not linear, such as the results that an ALU makes
  /// and nothing uses, so long as each period works them out anew. Each run must then be 1.
  bool lenient = false;
};

struct Proof {
  Count periods = 0;  ///< Of which the claim holds.
  /// If so, the last of them must be evaluated and not jumped, to bring the noise up to date.
  bool has_noise = false;
  Count steps_taken = 0;
};

/// A second, slower copy of a Verilated model, which goes through one period for all periods.
class Twin {
 public:
  /// Slots of the program.
  struct Ports {
    std::size_t pins;
    std::size_t host_flags;  ///< Any, if there is no host.
    std::vector<std::size_t> clocks;
  };

  /// `model` must outlive this.
  Twin(Program program, Ports ports, char* model, std::size_t size);
  Twin(const Twin&) = delete;
  Twin& operator=(const Twin&) = delete;

  Variables& variables() { return variables_; }

  /// The model must have gone through one period since `before`. The twin has to move each variable
  /// as the compiled code did then, which also shows that it has read that code rightly.
  Proof prove(const Claim& claim, const Snapshot& before);

  /// Moves the model on by some of the periods that were last proved.
  void jump(Count periods) { variables_.advance(periods); }

 private:
  void take_period(const Claim& claim);
  void take_run(const Claim& claim, Count steps);
  void take_step(const Claim& claim);
  Count periods_for_which(Value value, std::uint64_t bits, Slopes slopes) const;
  Count borne_out(const Variables::Cell& cell);
  Count periods_proved(bool has_noise);
  bool distrust_noise();

  Program program_;
  Arithmetic arithmetic_;
  Variables variables_;
  Interpreter interpreter_;
  Ports ports_;

  std::uint64_t pins_ = 0;
  std::uint64_t host_flags_ = 0;
  Count steps_taken_ = 0;
  std::vector<Value> starts_;  ///< Of a step in a run, by cell.
};

}  // namespace lcdcheck::skip
