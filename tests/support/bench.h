#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "models/module/module.h"

namespace lcdcheck {

inline constexpr PinSet kWires6800 = kDbPins | set_of(Pin::kE, Pin::kRs, Pin::kRw);
inline constexpr PinSet kFourWires = kWires6800 & ~kDbLowPins;
inline constexpr PinSet kSerialWires = set_of(Pin::kCs, Pin::kSid, Pin::kSclk);

/// A module with all its parallel pins and the master's enable connected, or else `wires`.
CheckSetup setup_of(const std::string& profile, PinSet wires = 0);

/// The same, with power long before time 0.
CheckSetup powered(const std::string& profile, PinSet wires = 0);

/// The intervals of one parallel strobe. The defaults are legal on every module.
struct Cycle {
  Time address_setup = 1_us;  ///< Before the leading edge; negative for a change after it.
  Time width = 2_us;
  Time data_setup = 1_us;  ///< Before the trailing edge.
  Time address_hold = 1_us;
  Time data_hold = 1_us;
  Time after = 2_ms;  ///< From the trailing edge until whatever the test does next.

  Cycle with(Time Cycle::*interval, Time value) const {
    Cycle changed = *this;
    changed.*interval = value;
    return changed;
  }
};

/// A Module, and a master that a test steers edge by edge. The bus begins idle, with the left
/// KS0108 selected and DB released.
class Bench {
 public:
  explicit Bench(const CheckSetup& setup, Observer* observer = nullptr);

  Time now() const { return now_; }
  Bench& wait(Time interval);
  Bench& set(Pin pin, Level level);
  Bench& set(Pin pin, bool level) { return set(pin, level ? Level::kHigh : Level::kLow); }
  /// Drives DB, with the master's enable on.
  Bench& drive(std::uint8_t byte);
  /// Puts levels on DB as a recorded module would, with the master's enable off.
  Bench& answer(std::uint8_t byte);
  Bench& release();
  /// Begins or ends a strobe: E, or /CE with /WR or /RD.
  Bench& strobe(bool active, bool read = false);
  /// Sets RS and R/W, or C/D.
  Bench& address(Access access);

  /// One strobe. RS or C/D has the opposite level outside its setup and hold, and DB floats.
  /// Returns what the module drove at the end of it.
  std::uint8_t transfer(Access access, std::uint8_t byte, const Cycle& cycle = {});
  Bench& instruction(std::uint8_t byte, const Cycle& cycle = {});
  Bench& data(std::uint8_t byte, const Cycle& cycle = {});
  /// A byte as two strobes on DB7-4.
  std::uint8_t nibbles(Access access, std::uint8_t byte = 0);

  /// Clocks out '0' and '1' in SPI mode 0 at 500 kHz. Other characters are skipped.
  Bench& shift(std::string_view bits);

  Module& module() { return module_; }
  Drive driven() { return module_.drive(now_); }
  Result result() { return module_.result(now_); }
  RuleResult rule(Rule which) { return result()[which]; }
  /// The rules whose status is kFail.
  std::vector<Rule> failures();
  /// Throws if there is none.
  Finding finding(Rule which);

 private:
  Bench& publish();

  bool bus_8080_;
  Module module_;
  Pins pins_;
  Time now_;
};

}  // namespace lcdcheck
