#include "tb/bridge/lookahead.h"

#include <algorithm>
#include <cstring>
#include <string>
#include <utility>

#include "lcdcheck/error.h"
#include "models/core/units.h"
#include "models/systemc/kernel_time.h"

namespace lcdcheck {
namespace {

constexpr int kMostActivationsAtOneTime = 100'000;
constexpr std::int64_t kFastestClockHz = ClockEdges::kPsPerSecond / 2;

/// sc_start, but an exception from a process comes out as an Error with its own message.
void start_kernel(Time duration) {
  try {
    if (duration == Time::never()) {
      sc_core::sc_start();
    } else {
      sc_core::sc_start(to_kernel(duration));
    }
  } catch (const sc_core::sc_report& report) {
    if (std::strcmp(report.get_msg_type(), sc_core::SC_ID_SIMULATION_UNCAUGHT_EXCEPTION_) != 0)
      throw;
    throw Error(report.get_msg());
  }
}

}  // namespace

void require_progress(int deltas, Time now) {
  if (deltas <= kMostActivationsAtOneTime) return;
  throw Error("the design never settles at " + timestamp(now) +
              ": look for a loop with no delay, in the design or through the LCD's pins");
}

Time VerilatedDesign::run_clocks(std::vector<ClockEdges>& clocks, Time limit) {
  for (const Time delay = next_delay();;) {
    const Time time = Time::from_ps(next_edge_ps(clocks));
    if (time >= limit) return Time::never();
    for (ClockEdges& clock : clocks) {
      if (clock.next_ps == time.ps()) clock.toggle();
    }
    if (evaluate(time) || next_delay() != delay) return time;
  }
}

Lookahead::Lookahead(const sc_core::sc_module_name& instance, VerilatedDesign& design)
    : sc_module(instance), design_(design) {}

void Lookahead::watch(const sc_core::sc_event& event) { watched_.push_back(&event); }

void Lookahead::before_end_of_elaboration() {
  sc_core::sc_spawn_options options;
  options.spawn_method();
  options.set_sensitivity(&wake_);
  for (const sc_core::sc_event* event : watched_) options.set_sensitivity(event);
  sc_core::sc_spawn([this] { activate(); }, "activate", &options);
}

void Lookahead::clock(std::uint8_t& port, Frequency frequency) {
  if (frequency.hz() <= 0 || frequency.hz() > kFastestClockHz) {
    throw Error("a clock must be from 1 Hz to 500 GHz, not " + to_string(frequency));
  }
  clock(ClockEdges::of(port, frequency.hz(), kernel_now().ps()));
}

void Lookahead::clock(const ClockEdges& edges) {
  *edges.port = 0;
  const auto known = std::find_if(clocks_.begin(), clocks_.end(), [&](const ClockEdges& other) {
    return other.port == edges.port;
  });
  if (known == clocks_.end()) {
    clocks_.push_back(edges);
  } else {
    *known = edges;
  }
  wake_at_once();
}

void Lookahead::stop_clocks() { clocks_.clear(); }

std::optional<Frequency> Lookahead::first_clock() const {
  if (clocks_.empty()) return std::nullopt;
  return Frequency::from_hz(clocks_.front().parts_per_ps / 2);
}

void Lookahead::wake_at_once() {
  touched_ = true;
  if (sc_core::sc_is_running()) wake_.notify(sc_core::SC_ZERO_TIME);
}

bool Lookahead::run(Time duration, const std::function<bool()>& condition) {
  if (condition && clocks_.empty()) {
    throw Error(std::string(name()) + " has no clock to count: call clock() first");
  }
  if (duration < Time()) throw Error("cannot run for " + to_string(duration));
  if (design_.finished()) return false;
  horizon_ = duration == Time::never() ? duration : kernel_now() + duration;
  condition_ = condition ? &condition : nullptr;
  condition_held_ = false;
  wake_at_once();
  start_kernel(duration);
  horizon_.reset();
  condition_ = nullptr;
  pausing_ = false;
  return condition_held_;
}

void Lookahead::activate() {
  const Time now = kernel_now();
  count_activation(now);
  if (!catch_up(now)) return;

  wake_.cancel();
  const bool kernel_idle = !sc_core::sc_pending_activity_at_current_time();
  Time next = next_event();
  if (pausing_) {
    // The other processes finish this timestamp first, so that the caller sees all of it.
    if (kernel_idle) {
      sc_core::sc_pause();
    } else {
      next = now;
    }
  } else if (horizon_ && kernel_idle && next != now) {
    Time limit = *horizon_;
    if (sc_core::sc_pending_activity_at_future_time()) {
      limit = std::min(limit, now + from_kernel(sc_core::sc_time_to_pending_activity()));
    }
    const Time change = run_and_exchange(limit);
    ahead_ = change != Time::never();
    next = ahead_ ? change : next_event();
  }
  if (next != Time::never()) wake_.notify(to_kernel(next - now));
}

void Lookahead::count_activation(Time now) {
  activations_ = now == last_activation_ ? activations_ + 1 : 0;
  last_activation_ = now;
  require_progress(activations_, now);
}

// Brings the design and the channels to the same moment. Tells whether that is done.
bool Lookahead::catch_up(Time now) {
  bool changed = std::exchange(ahead_, false);
  if (!changed) {
    // An sc_clock's edge comes one delta cycle into its timestamp, and so sees what other timed
    // processes wrote in the first.
    const bool due = next_event() == now;
    if (due && !deferred_ && sc_core::sc_pending_activity_at_current_time()) {
      deferred_ = true;
      wake_.notify(sc_core::SC_ZERO_TIME);
      return false;
    }
    deferred_ = false;
    const bool touched = std::exchange(touched_, false);
    const bool new_inputs = design_.read_inputs();
    if (design_.finished()) {
      changed = false;
    } else if (due) {
      // What was set at this very moment comes before the edge; the model's first evaluation,
      // which takes no edge, too.
      if (touched) design_.evaluate(now);
      changed = step(now) || touched;
    } else if (touched || new_inputs) {
      changed = design_.evaluate(now) || touched;
    }
  }
  if (changed) design_.write_outputs();
  pausing_ = horizon_ && (condition_held_ || design_.finished());
  return true;
}

// Makes every clock edge at `time`. Tells whether the kernel must hear of the outcome.
bool Lookahead::step(Time time) {
  const bool first_rises =
      !clocks_.empty() && clocks_.front().next_ps == time.ps() && *clocks_.front().port == 0;
  design_.prepare_for(time);
  for (ClockEdges& clock : clocks_) {
    if (clock.next_ps == time.ps()) clock.toggle();
  }
  const bool changed = design_.evaluate(time);
  if (first_rises && condition_ != nullptr && (*condition_)()) {
    condition_held_ = true;
    return true;
  }
  return changed;
}

// Gives the time before `limit` that the kernel must hear of, or else Time::never().
Time Lookahead::run_and_exchange(Time limit) {
  for (;;) {
    Time time = run_ahead(limit);
    if (time == Time::never()) {
      time = next_event();
      if (time >= limit) return Time::never();
      step(time);
    }
    if (condition_held_ || !design_.exchange(time)) return time;
    count_activation(time);
  }
}

Time Lookahead::run_ahead(Time limit) {
  if (design_.finished()) return Time::never();
  if (!clocks_.empty() && condition_ == nullptr && !design_.has_delays())
    return design_.run_clocks(clocks_, std::min(limit, design_.next_delay()));
  for (Time time = next_event(); time < limit;) {
    if (step(time)) return time;
    const Time next = next_event();
    if (next == time) return time;  // A delay of 0: those are counted.
    time = next;
  }
  return Time::never();
}

Time Lookahead::next_event() const {
  if (design_.finished()) return Time::never();
  return std::min(design_.next_delay(), Time::from_ps(next_edge_ps(clocks_)));
}

}  // namespace lcdcheck
