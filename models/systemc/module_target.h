#pragma once

#include <systemc>

#include "models/module/module.h"
#include "models/systemc/pin_transport.h"

namespace lcdcheck {

/// A Module at the far end of a PinTransport. Delta cycle for delta cycle, it does what a
/// ModuleShell does on signals and a DataBus, and it leaves no event in the kernel.
class ModuleTarget final : public sc_core::sc_module, public PinTransport {
 public:
  /// `module` has been given no pins yet. `pulled` has each pin's level while nothing drives it.
  ModuleTarget(const sc_core::sc_module_name& instance, Module& module, Wiring wiring, Pins pulled);

  Reply transport(Time now, Pins pins) override;

 private:
  void take(Pins pins);
  void resolve(Time now);
  void answer(Time now);

  Module& module_;
  const PinSet db_pins_;
  const Pins pulled_;

  Pins given_;   ///< By the master, in the last call.
  Pins master_;  ///< The same, as the module takes them while it leaves DB alone.
  Drive driving_;
  Readback reading_;
  // What the module did in the last delta cycle, if anything.
  bool has_put_ = true;
  bool has_waited_ = false;
  Time until_;
};

}  // namespace lcdcheck
