#include "tb/bridge/decoupled_design.h"

#include "models/systemc/kernel_time.h"

namespace lcdcheck {

bool DecoupledDesign::read_inputs() { return hear_answer(kernel_now()); }
void DecoupledDesign::write_outputs() { exchange(kernel_now()); }
void DecoupledDesign::prepare_for(Time now) { hear_answer(now); }

/// Tells whether an input has changed.
bool DecoupledDesign::hear_answer(Time now) {
  if (now != next_answer()) return false;
  // As an sc_clock's, the edges come in the second delta cycle, and see what was done in the first.
  const bool at_first = transport(now);
  return transport(now) || at_first;
}

bool DecoupledDesign::exchange(Time now) {
  bool has_moved = send_outputs();
  for (int deltas = 0; has_moved || !is_settled(); ++deltas) {
    require_progress(deltas, now);
    has_moved = transport(now) && !finished() && evaluate(now) && send_outputs();
  }
  return !finished();
}

/// Tells whether they have changed.
bool DecoupledDesign::send_outputs() {
  const Pins before = outputs_;
  outputs_ = take_outputs();
  return outputs_ != before;
}

/// One delta cycle of the module's. Tells whether an input has changed.
bool DecoupledDesign::transport(Time now) {
  const Readback before = reply_.reading;
  reply_ = lcd->transport(now, outputs_);
  const bool has_changed = reply_.reading != before;
  if (has_changed) set_inputs(reply_.reading);
  return has_changed;
}

}  // namespace lcdcheck
