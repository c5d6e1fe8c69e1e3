#pragma once

#include <optional>
#include <systemc>
#include <utility>
#include <vector>

#include "models/module/module.h"
#include "models/systemc/bus_tap.h"
#include "models/systemc/kernel_time.h"

namespace lcdcheck {

/// The channels that a module's pins are on.
struct Channels {
  std::vector<std::pair<Pin, const sc_core::sc_signal_in_if<bool>*>> pins{};
  sc_core::sc_signal_rv<8>* db = nullptr;  ///< At best a DataBus. Null on a serial bus.
  PinSet db_pins = kDbPins;                ///< kDbHighPins for four wires.
  /// With a PCF8574, SDA as the bus has it. May be null.
  sc_core::sc_signal_inout_if<bool>* sda_line = nullptr;

  /// What these channels give a module, the master's enables included.
  Wiring wiring() const;
};

/// Runs a Module in the kernel, in one SC_METHOD.
///
/// It can be made at any time, also between two calls of sc_start: that moment is the module's
/// time 0. So one bench can serve many checks, one after another, if each ends between reads.
class ModuleShell {
 public:
  /// Takes `setup.wiring` as it is; see Channels::wiring. `observer` may be null. Throws Error.
  ModuleShell(const CheckSetup& setup, Channels channels, Observer* observer);
  ~ModuleShell();
  ModuleShell(const ModuleShell&) = delete;
  ModuleShell& operator=(const ModuleShell&) = delete;

  /// Judges the run as if it ended at the kernel's present time.
  Result result() { return module_.result(now()); }

 private:
  Time now() const;
  void react();
  void answer_on_sda(Time time, Pins pins);
  Pins sample();
  std::uint8_t infer_other_drivers(Pins db);
  bool must_wait_for(const Drive& drive) const;
  void put(const Drive& drive);

  Module module_;
  Channels channels_;
  std::optional<BusTap> tap_;
  Time origin_ = kernel_now();
  Drive driving_;
  std::uint8_t inferred_drivers_ = 0;
  int deltas_waited_ = 0;
  Time alarm_ = Time::never();
  sc_core::sc_event wake_;
  sc_core::sc_process_handle process_;
};

}  // namespace lcdcheck
