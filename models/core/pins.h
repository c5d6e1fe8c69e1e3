#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "lcdcheck/time.h"

namespace lcdcheck {

enum class Level : std::uint8_t { kLow, kHigh, kFloating, kUnknown };

/// The pins of all four modules. A pin's number is its bit in a PinSet.
enum class Pin : std::uint8_t {
  kDb0,
  kDb1,
  kDb2,
  kDb3,
  kDb4,
  kDb5,
  kDb6,
  kDb7,
  kE,
  kRs,
  kRw,
  kCs1,
  kCs2,
  kCs3,
  kCs,
  kSid,
  kSclk,
  kCd,
  kWrN,
  kRdN,
  kCeN,
  kFs,
  kRstN,
  // Not pins of a module, but what the master does to DB. High while it drives any of DB7-4, and
  // any of DB3-0. A source with one enable for the whole bus gives only the first.
  kDbOe,
  kDbOeLow,
  kPower,  ///< The switch of the module's supply, high for on.
  kE2,     ///< The E of a 40x4 module's lower half.
  kScl,
  kSda,
  kRclk,  ///< A 74HC595's latch. Its other inputs are kSclk and kSid.
};
inline constexpr int kPinCount = static_cast<int>(Pin::kRclk) + 1;

using PinSet = std::uint32_t;

template <class... More>
constexpr PinSet set_of(More... pins) {
  return ((PinSet{1} << static_cast<int>(pins)) | ...);
}

inline constexpr PinSet kDbLowPins = 0x0F;
inline constexpr PinSet kDbHighPins = 0xF0;
inline constexpr PinSet kDbPins = 0xFF;
inline constexpr PinSet kSelectPins = set_of(Pin::kCs1, Pin::kCs2, Pin::kCs3);
inline constexpr PinSet kDbEnablePins = set_of(Pin::kDbOe, Pin::kDbOeLow);
inline constexpr PinSet kEnablePins = set_of(Pin::kE, Pin::kE2);
inline constexpr PinSet kI2cPins = set_of(Pin::kScl, Pin::kSda);
inline constexpr PinSet kBackpackLines = kI2cPins | set_of(Pin::kSclk, Pin::kSid, Pin::kRclk);
inline constexpr PinSet kAllPins = (PinSet{1} << kPinCount) - 1;

/// A module's pins apart from DB, from top to bottom as datasheets draw them.
inline constexpr std::array kDrawingOrder = {
    Pin::kPower, Pin::kRstN, Pin::kFs,  Pin::kCs1,  Pin::kCs2, Pin::kCs3, Pin::kCs,
    Pin::kRs,    Pin::kRw,   Pin::kCd,  Pin::kCeN,  Pin::kE,   Pin::kE2,  Pin::kWrN,
    Pin::kRdN,   Pin::kSclk, Pin::kSid, Pin::kRclk, Pin::kScl, Pin::kSda};

/// The members of `set`, in the order in which people list them: controls first, then DB.
std::vector<Pin> pins_in(PinSet set);

/// The name on the command line and in waveforms: "wr_n".
std::string_view name_of(Pin pin);

/// The name in a datasheet: "/WR".
std::string_view label_of(Pin pin);

/// The level of every pin, in Verilog's two-word form. All float to begin with.
struct Pins {
  PinSet high = 0;                  ///< 1 or X.
  PinSet indeterminate = kAllPins;  ///< Z or X.

  constexpr Level operator[](Pin pin) const {
    return static_cast<Level>(((high & set_of(pin)) != 0 ? 1 : 0) |
                              ((indeterminate & set_of(pin)) != 0 ? 2 : 0));
  }
  constexpr bool is_high(Pin pin) const { return (high & ~indeterminate & set_of(pin)) != 0; }
  constexpr bool is_low(Pin pin) const { return ((high | indeterminate) & set_of(pin)) == 0; }
  constexpr PinSet floating() const { return indeterminate & ~high; }
  constexpr PinSet unknown() const { return indeterminate & high; }

  constexpr void set(Pin pin, Level level) {
    const PinSet bit = set_of(pin);
    high = (high & ~bit) | ((static_cast<int>(level) & 1) != 0 ? bit : 0);
    indeterminate = (indeterminate & ~bit) | ((static_cast<int>(level) & 2) != 0 ? bit : 0);
  }
  constexpr void set(Pin pin, bool level) { set(pin, level ? Level::kHigh : Level::kLow); }

  /// Gives the pins of `which` the levels that they have in `other`.
  constexpr void copy(PinSet which, Pins other) {
    high = (high & ~which) | (other.high & which);
    indeterminate = (indeterminate & ~which) | (other.indeterminate & which);
  }

  /// The pins whose level differs in `other`.
  constexpr PinSet changes_to(Pins other) const {
    return (high ^ other.high) | (indeterminate ^ other.indeterminate);
  }
  friend constexpr bool operator==(Pins a, Pins b) { return a.changes_to(b) == 0; }
  friend constexpr bool operator!=(Pins a, Pins b) { return !(a == b); }
};

/// The pins after all the changes of one timestamp.
struct PinEvent {
  Time time;
  Pins pins;
};

/// Which pins are connected, to a signal or to a constant. The module ignores what it is told of
/// the others, which have the levels that the table of buses gives them, or else float.
struct Wiring {
  PinSet connected = 0;
  /// Those of them that only a name suggests. The module has their levels, but does not obey them.
  PinSet only_watched = 0;
  bool with_host = false;  ///< An observer hears of a processor's accesses too.
  PinSet behind = 0;       ///< The LCD's pins that a backpack drives. The module fills this in.

  constexpr bool has(Pin pin) const { return (connected & set_of(pin)) != 0; }
  /// Whether the pins lead to a backpack, which has DB7-4 behind it. bus_of() tells which.
  constexpr bool backpack() const { return has(Pin::kScl) || has(Pin::kRclk); }
  /// Whether the chip itself takes its bytes bit by bit.
  constexpr bool serial() const { return has(Pin::kSclk) && !backpack(); }
  constexpr bool four_wires() const { return !serial() && (connected & kDbLowPins) == 0; }
  constexpr int lowest_db_bit() const { return four_wires() ? 4 : 0; }
};

}  // namespace lcdcheck
