#include "tb/run/read_window/stand_in.h"

#include <algorithm>
#include <utility>

namespace lcdcheck {
namespace {

bool is_strobing(const BusInfo& bus, Pins pins) {
  return ((pins.high ^ bus.active_low) & ~pins.indeterminate & bus.strobes) != 0;
}

bool asks_for_a_read(Pins pins) { return pins.is_high(Pin::kRw) || pins.is_low(Pin::kRdN); }

}  // namespace

bool is_reading(const BusInfo& bus, Pins pins) {
  return is_strobing(bus, pins) && asks_for_a_read(pins);
}

bool is_writing(const BusInfo& bus, Pins pins) {
  return is_strobing(bus, pins) && !asks_for_a_read(pins);
}

Drive StandIn::operator()(Time now, Pins pins, Drive own) {
  if (own.pins != 0) {
    pins_ = own.pins;
    byte_ = own.byte;
  }
  const bool is_valid = own.pins != 0 && own.valid;
  if (std::exchange(was_valid_, is_valid) && !is_valid) valid_until_ = now;
  // A split bus may have no enable, and GHDL does not show a master that drives the very levels
  // which are there. Then only a strobe that writes tells of it.
  if (is_valid || pins.is_high(Pin::kDbOe) || is_writing(bus_, pins)) return own;

  // A clock edge at the very end of the hold time still gets the data.
  const Time turns = std::max(wrong_from_, valid_until_ + 1_ps);
  if (now >= turns) return {pins_, static_cast<std::uint8_t>(~byte_), true, false, own.until};
  return {pins_, byte_, true, false, std::min(own.until, turns)};
}

}  // namespace lcdcheck
