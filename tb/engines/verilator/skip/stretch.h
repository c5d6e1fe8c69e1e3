#pragma once

#include <cstdint>
#include <vector>

#include "lcdcheck/time.h"
#include "tb/engines/verilator/skip/beat.h"
#include "tb/engines/verilator/skip/twin.h"

namespace lcdcheck::skip {

/// The compiled model, as those that guess at it see it.
class Runner {
 public:
  virtual ~Runner() = default;

  /// Evaluates every edge before `limit_ps`, and gives Time::never(); or the time at which it had
  /// to stop.
  virtual Time run_edges(Clocks& clocks, std::int64_t limit_ps) = 0;
  virtual std::uint64_t host_mask() const = 0;
};

/// The time from one change of an output to the next, or to a limit. A search for periods goes
/// through it a beat at a time, and is charged for its trouble and credited with its jumps.
class Stretch {
 public:
  /// All must outlive this.
  Stretch(Runner& runner, Clocks& clocks, Twin& twin)
      : runner_(runner), clocks_(clocks), beat_(clocks), twin_(twin) {}

  void begin(std::int64_t limit_ps);
  bool has_stopped() const { return stop_ != Time::never(); }
  /// The time at which the model had to.
  Time stop() const { return stop_; }

  std::int64_t end_ps() const { return end_ps_; }

  const Beat& beat() const { return beat_; }
  const Variables& variables() const { return twin_.variables(); }

  /// Evaluates them. False if they do not fit, or the model had to stop.
  bool run(Count beats);
  void take(Snapshot& snapshot, bool with_memories);
  /// Proves what it can of a period of `runs` of steps of `stride` beats, and passes that many
  /// periods as far as they fit. `before` is from one period ago. Returns the beats passed.
  Count skip(Count stride, const std::vector<Count>& runs, const Snapshot& before, bool lenient);

  /// Whether the last proof of this stretch holds for ever.
  bool is_endless() const { return is_endless_; }

  /// In plain evaluations of an edge.
  void charge(Count cost);
  /// What the search has cost beyond what it has saved, lately.
  std::int64_t debt() const { return debt_; }
  void forgive() { debt_ = 0; }
  /// All that was ever charged.
  Count cost() const { return cost_; }

 private:
  Runner& runner_;
  Clocks& clocks_;
  Beat beat_;
  Twin& twin_;
  Claim claim_;

  std::int64_t end_ps_ = 0;
  Count beats_left_ = 0;
  Time stop_ = Time::never();
  bool is_endless_ = false;
  std::int64_t debt_ = 0;
  Count cost_ = 0;
};

}  // namespace lcdcheck::skip
