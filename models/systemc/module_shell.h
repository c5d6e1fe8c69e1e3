#pragma once

#include <optional>
#include <systemc>
#include <utility>
#include <vector>

#include "models/module/module.h"
#include "models/systemc/bus_tap.h"

namespace lcdcheck {

/// The channels that a module's pins are on.
struct Connections {
  std::vector<std::pair<Pin, const sc_core::sc_signal_in_if<bool>*>> pins{};
  sc_core::sc_signal_rv<8>* db = nullptr;  ///< At best a DataBus. Null on a serial bus.
  PinSet db_pins = kDbPins;                ///< kDbHighPins for four wires.
  /// Those of `pins` that nothing drives, for a master that can tell.
  const sc_core::sc_signal_in_if<PinSet>* floating = nullptr;

  /// What these connections give a module, the master's enables included.
  Wiring wiring() const;
};

/// Runs a Module in the kernel, in one SC_METHOD.
///
/// It can be made at any time, also between two calls of sc_start: that moment is the module's
/// time 0. So one bench can serve many checks, one after another, if each ends between reads.
class ModuleShell {
 public:
  /// Takes `setup.wiring` as it is; see Connections::wiring. `observer` may be null. Throws Error.
  ModuleShell(const CheckSetup& setup, Connections connections, Observer* observer);
  ~ModuleShell();
  ModuleShell(const ModuleShell&) = delete;
  ModuleShell& operator=(const ModuleShell&) = delete;

  /// As Module has them, at the kernel's present time.
  Result result() { return module_.result(now()); }
  bool has_settled() { return module_.has_settled(now()); }

 private:
  Time now() const;
  void react();
  Pins sample();
  std::uint8_t infer_other_drivers(Pins db);
  bool must_wait_for(const Drive& drive) const;
  void put(const Drive& drive);

  Module module_;
  Connections connections_;
  std::optional<BusTap> tap_;
  Time origin_;
  Drive driving_;
  std::uint8_t inferred_drivers_ = 0;
  int deltas_waited_ = 0;
  Time alarm_ = Time::never();
  sc_core::sc_event wake_;
  sc_core::sc_process_handle process_;
};

}  // namespace lcdcheck
