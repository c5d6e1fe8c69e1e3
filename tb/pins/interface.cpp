#include "tb/pins/interface.h"

#include <algorithm>

namespace lcdcheck {
namespace {

constexpr PinSet kEnables = set_of(Pin::kDbOe, Pin::kDbOeLow);

constexpr Interface kBus6800{Pin::kE, Pin::kRs, set_of(Pin::kE, Pin::kRs, Pin::kDb0),
                             set_of(Pin::kRw) | kEnables};
constexpr Interface kBus8080{Pin::kWrN, Pin::kCd, set_of(Pin::kWrN, Pin::kCd, Pin::kDb0),
                             set_of(Pin::kRdN, Pin::kCeN, Pin::kFs, Pin::kRstN) | kEnables};
constexpr Interface kSerialBus{Pin::kSclk, Pin::kSid, set_of(Pin::kSclk, Pin::kSid),
                               set_of(Pin::kCs, Pin::kRstN)};

Interface with_reset(Interface bus) {
  bus.optional |= set_of(Pin::kRstN);
  return bus;
}

Interface with_selects(Interface bus, const std::vector<ChipSelect>& chips) {
  PinSet used = 0;
  for (const ChipSelect& chip : chips) used |= chip.pins;
  for (const Pin pin : pins_in(used)) {
    bus.selects = static_cast<int>(pin) - static_cast<int>(Pin::kCs1) + 1;
    bus.required |= set_of(Pin::kCs1);
  }
  bus.selects_active_low = std::any_of(chips.begin(), chips.end(), [](const ChipSelect& chip) {
    return (chip.pins & ~chip.high) != 0;
  });
  return bus;
}

}  // namespace

bool Interface::is_active_low(Pin pin) const {
  if (pin == Pin::kCs1) return selects_active_low;
  return (set_of(pin) & set_of(Pin::kWrN, Pin::kRdN, Pin::kCeN, Pin::kRstN)) != 0;
}

std::vector<Interface> interfaces_of(const Profile& profile) {
  switch (profile.chip) {
    case ChipKind::kHd44780:
      return {kBus6800};
    case ChipKind::kSt7920:
      return {with_reset(kBus6800), kSerialBus};
    case ChipKind::kKs0108:
      return {with_selects(with_reset(kBus6800), profile.selects)};
    case ChipKind::kT6963c:
      break;
  }
  return {kBus8080};
}

std::vector<Pin> pins_in(PinSet set) {
  std::vector<Pin> pins;
  for (const PinSet group : {kAllPins & ~kDbPins & ~kEnables, kDbPins, kEnables}) {
    for (int number = 0; number < kPinCount; ++number) {
      const auto pin = static_cast<Pin>(number);
      if ((set & group & set_of(pin)) != 0) pins.push_back(pin);
    }
  }
  return pins;
}

}  // namespace lcdcheck
