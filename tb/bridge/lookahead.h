#pragma once

#include <functional>
#include <optional>
#include <systemc>
#include <vector>

#include "lcdcheck/time.h"
#include "tb/bridge/clock_edges.h"

namespace lcdcheck {

/// A Verilated model with its connections to the kernel's channels.
class VerilatedDesign {
 public:
  virtual ~VerilatedDesign() = default;

  /// Copies the channels to the model's inputs, and tells whether any of them changed.
  virtual bool read_inputs() = 0;
  virtual void write_outputs() = 0;

  /// Hands on the outputs of `now`, and takes the answer, while the kernel is still behind. False
  /// if the kernel must hear of them all the same.
  virtual bool exchange(Time /*now*/) { return false; }

  /// Comes before the clock edges of each timestamp that has an edge or a delay.
  virtual void prepare_for(Time /*now*/) {}

  /// Tells whether the kernel must hear of it: an output is no longer what was last written, or
  /// the design has finished.
  virtual bool evaluate(Time now) = 0;

  /// Evaluates the edges before `limit`, up to the first that the kernel must hear of, and gives
  /// that one's time, or else Time::never(). It also stops if next_delay() changes. There is a
  /// clock, and the design has no # delays.
  virtual Time run_clocks(std::vector<ClockEdges>& clocks, Time limit);

  virtual bool finished() const = 0;

  /// Whether the design has # delays. One that has none may still have a time to be evaluated at.
  virtual bool has_delays() const { return false; }
  virtual Time next_delay() const { return Time::never(); }
};

/// Throws Error if `deltas` at one timestamp can only be a loop.
void require_progress(int deltas, Time now);

/// Runs a VerilatedDesign in one SC_METHOD, ahead of the kernel wherever that cannot change the
/// outcome: while nothing else is to happen, and only as far as the design's next change of an
/// output that is on a channel.
class Lookahead : public sc_core::sc_module {
 public:
  Lookahead(const sc_core::sc_module_name& instance, VerilatedDesign& design);

  /// Has the design read its inputs whenever `event` is notified. Only during elaboration.
  void watch(const sc_core::sc_event& event);

  /// As Bridge has them.
  void clock(std::uint8_t& port, Frequency frequency);
  void stop_clocks();
  /// The first of `edges` is a rise.
  void clock(const ClockEdges& edges);

  /// None while no clock runs. It must have been given as a frequency.
  std::optional<Frequency> first_clock() const;

  /// Runs the kernel for `duration`, until the design finishes, or until `condition`, if there is
  /// one, holds after a rise of the first clock. Tells whether it held. Throws Error.
  bool run(Time duration, const std::function<bool()>& condition = {});

 private:
  void before_end_of_elaboration() override;
  void wake_at_once();
  void activate();
  void count_activation(Time now);
  bool catch_up(Time now);
  bool step(Time time);
  Time run_and_exchange(Time limit);
  Time run_ahead(Time limit);
  Time next_event() const;

  VerilatedDesign& design_;
  std::vector<ClockEdges> clocks_;
  std::vector<const sc_core::sc_event*> watched_;
  sc_core::sc_event wake_;

  /// The end of the present run(). The kernel does not tell where a plain sc_start will end, and
  /// its caller may then change an input, so without a horizon the design never runs ahead.
  std::optional<Time> horizon_;
  const std::function<bool()>* condition_ = nullptr;
  bool condition_held_ = false;
  bool pausing_ = false;

  bool touched_ = true;    ///< Code outside the kernel may have set an input.
  bool ahead_ = false;     ///< The design waits, with new outputs, for the kernel to reach it.
  bool deferred_ = false;  ///< The present timestamp's edge has waited for one delta cycle.
  Time last_activation_;
  int activations_ = 0;
};

}  // namespace lcdcheck
