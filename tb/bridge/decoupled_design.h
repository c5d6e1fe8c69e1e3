#pragma once

#include <systemc>

#include "models/systemc/pin_transport.h"
#include "tb/bridge/lookahead.h"

namespace lcdcheck {

/// A design whose LCD pins are on a PinTransport in place of channels, so that it trades their
/// changes with the module while both are ahead of the kernel.
///
/// Its evaluate() must also be true while !is_settled(), and its next_delay() be no later than
/// next_answer().
class DecoupledDesign : public sc_core::sc_module, public VerilatedDesign {
 public:
  explicit DecoupledDesign(const sc_core::sc_module_name& instance) : sc_module(instance) {}

  sc_core::sc_port<PinTransport> lcd{"lcd"};

  bool read_inputs() final;
  void write_outputs() final;
  void prepare_for(Time now) override;
  bool exchange(Time now) final;

 protected:
  /// From then on, they count as written.
  virtual Pins take_outputs() = 0;
  virtual void set_inputs(Readback reading) = 0;

  bool is_settled() const { return reply_.is_settled; }
  /// When the module next changes its drive by itself.
  Time next_answer() const { return reply_.until; }

 private:
  bool hear_answer(Time now);
  bool send_outputs();
  bool transport(Time now);

  Pins outputs_;
  PinTransport::Reply reply_{{}, true, Time()};
};

}  // namespace lcdcheck
