#include "models/systemc/module_target.h"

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
  if (has_moved || has_put_) resolve(now);

  // What the module drives does not depend on DB, so the echo of its own change needs no answer.
  if (has_moved || has_waited_ || now >= until_) answer(now);
  return {reading_, !has_waited_ && !has_put_, until_};
}

void ModuleTarget::take(Pins pins) {
  given_ = master_ = pins;
  master_.copy(pins.floating(), pulled_);
  const PinSet driven = ~pins.floating() & db_pins_;
  master_.set(Pin::kDbOe, (driven & kDbHighPins) != 0);
  master_.set(Pin::kDbOeLow, (driven & kDbLowPins) != 0);
}

/// Shows both sides the bus as it now is.
void ModuleTarget::resolve(Time now) {
  has_put_ = false;
  const PinSet unknown = unknown_beneath(driving_, given_);
  Pins resolved = master_;
  resolved.copy(driving_.pins, {driving_.byte | unknown, unknown});
  module_.set_pins(now, resolved);

  // Z reads as 1 unless it is pulled down, and X as the complement of the module's data.
  const PinSet undriven = given_.floating() & (pulled_.high | pulled_.indeterminate);
  const PinSet db = ((given_.high | undriven) & ~PinSet{driving_.pins}) |
                    ((driving_.byte ^ unknown) & driving_.pins);
  reading_ = {static_cast<std::uint8_t>(db), driving_.pulls_sda};
}

void ModuleTarget::answer(Time now) {
  Drive drive = module_.drive(now);
  drive.pins &= db_pins_;
  has_waited_ = !has_waited_ && takes_data_away(driving_, drive);
  until_ = has_waited_ || db_pins_ == 0 ? Time::never() : drive.until;
  has_put_ = !has_waited_ && !looks_the_same(driving_, drive);
  if (has_put_) driving_ = drive;
}

}  // namespace lcdcheck
