#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "lcdcheck/time.h"

namespace lcdcheck {

/// What only an engine knows of the design that it runs.
class RunningDesign {
 public:
  virtual ~RunningDesign() = default;

  /// Whether the cycles evaluated since the first call have used up the engine's fixed budget.
  virtual bool has_spent_budget() = 0;

  /// Keeps all that the design's future depends on, apart from its inputs. False if some of that
  /// cannot be seen, as a pending delay or a use of the time cannot.
  virtual bool remember_state() = 0;
  virtual bool is_in_remembered_state() = 0;
};

/// Proves that a design has nothing new to do: with only its clocks changing, it has come back to
/// an earlier state, and has moved no pin on the way. It then goes that way round for ever.
class Repetition {
 public:
  explicit Repetition(std::vector<Frequency> clocks) : clocks_(std::move(clocks)) {}

  /// To be asked at even intervals. Since `still_since`, no pin and no input has changed.
  bool is_proved(Time now, Time still_since, RunningDesign& design);

 private:
  bool clocks_repeat_after(Time interval) const;

  std::vector<Frequency> clocks_;
  std::optional<Time> remembered_;
};

}  // namespace lcdcheck
