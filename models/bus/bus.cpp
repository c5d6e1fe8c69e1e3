#include "models/bus/bus.h"

#include <fmt/format.h>

#include <string>
#include <vector>

#include "models/core/text.h"

namespace lcdcheck {
namespace {

/// "RS and DB": the labels of `pins`, with a whole DB as one.
std::string labels_of(PinSet pins) {
  std::vector<std::string> labels;
  for (int at = kPinCount - 1; at >= 0; --at) {
    const Pin pin = static_cast<Pin>(at);
    if (pin == Pin::kDb7 && (pins & kDbPins) == kDbPins) {
      labels.emplace_back("DB");
      break;
    }
    if ((pins & set_of(pin)) != 0) labels.emplace_back(label_of(pin));
  }
  return listed(labels, "and");
}

}  // namespace

Strobe strobe_of(Time start, Time end, Access access, Pins pins) {
  return {start, end, access, static_cast<std::uint8_t>(pins.high | pins.indeterminate),
          static_cast<std::uint8_t>(~pins.indeterminate)};
}

PinSet heeded_pins(Strobe& strobe, PinSet data_pins, const BusTarget& target) {
  const PinSet unknown = data_pins & ~PinSet{strobe.known};
  if (unknown == 0 || (unknown & ~PinSet{target.ignored_bits(strobe)}) != 0) return data_pins;
  strobe.excused = unknown;
  strobe.db &= ~unknown;
  return data_pins & ~unknown;
}

void require_known(Ledger& ledger, Time now, Pins pins, PinSet latched) {
  // A floating /RST is left to the module's own pull-up.
  const PinSet unknown = pins.unknown() & (latched | set_of(Pin::kRstN));
  const PinSet floating = pins.floating() & latched;
  ledger.require(Rule::kUnknownLevel, (unknown | floating) == 0, now, [&] {
    if (unknown != 0) {
      return Complaint{fmt::format("a strobe latched X on {}", labels_of(unknown)),
                       "give the pin's register a reset value, and the pin a single driver"};
    }
    return Complaint{fmt::format("a strobe latched Z on {}", labels_of(floating)),
                     "drive the pin for the whole transfer; check its output enable"};
  });
}

}  // namespace lcdcheck
