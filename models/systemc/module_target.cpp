#include "models/systemc/module_target.h"

#include <utility>

#include "models/systemc/drive_changes.h"

namespace lcdcheck {
namespace {

/// The pins on which `drive` meets an X, is X itself, or meets the other level.
PinSet unknown_beneath(const Drive& drive, Pins master) {
  const PinSet differs = (master.indeterminate | (master.high ^ drive.byte)) & ~master.floating();
  return drive.valid ? drive.pins & differs : drive.pins;
}

}  // namespace

ModuleTarget::ModuleTarget(const sc_core::sc_module_name& instance, Module& module, Wiring wiring,
                           Pins pulled)
    : sc_module(instance), module_(module), db_pins_(wiring.connected & kDbPins), pulled_(pulled) {
  take(given_);
}

PinTransport::Reply ModuleTarget::transport(Time now, Pins pins) {
  const bool has_moved = pins != given_;
  if (has_moved) take(pins);

  const PinSet unknown = unknown_beneath(driving_, pins);
  Pins resolved = master_;
  resolved.copy(driving_.pins, {driving_.byte | unknown, unknown});
  module_.set_pins(now, resolved);

  // Z reads as 1 unless it is pulled down, and X as the complement of the module's data.
  const PinSet undriven = pins.floating() & (pulled_.high | pulled_.indeterminate);
  const PinSet db = ((pins.high | undriven) & ~PinSet{driving_.pins}) |
                    ((driving_.byte ^ unknown) & driving_.pins);
  const Readback reading{static_cast<std::uint8_t>(db), driving_.pulls_sda};

  // What the module drives does not depend on DB, so the echo of its own change needs no answer.
  const bool is_settled = !(has_moved || has_waited_ || now >= until_) || answer(now);
  return {reading, is_settled, until_};
}

void ModuleTarget::take(Pins pins) {
  given_ = master_ = pins;
  master_.copy(pins.floating(), pulled_);
  const PinSet driven = ~pins.floating() & db_pins_;
  master_.set(Pin::kDbOe, (driven & kDbHighPins) != 0);
  master_.set(Pin::kDbOeLow, (driven & kDbLowPins) != 0);
}

/// Tells whether the module has left the bus as it was, and has nothing more to do at `now`.
bool ModuleTarget::answer(Time now) {
  Drive drive = module_.drive(now);
  drive.pins &= db_pins_;
  has_waited_ = !has_waited_ && takes_data_away(driving_, drive);
  until_ = has_waited_ || db_pins_ == 0 ? Time::never() : drive.until;
  return !has_waited_ && looks_the_same(std::exchange(driving_, drive), drive);
}

}  // namespace lcdcheck
