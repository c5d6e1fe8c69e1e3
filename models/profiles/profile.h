#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lcdcheck/settings.h"
#include "models/core/limit.h"
#include "models/core/pins.h"

namespace lcdcheck {

enum class ChipKind { kHd44780, kSt7920, kKs0108, kT6963c };
inline constexpr std::array<ChipKind, 4> kChipKinds = {ChipKind::kHd44780, ChipKind::kSt7920,
                                                       ChipKind::kKs0108, ChipKind::kT6963c};

enum class Rom { kNone, kA00, kA02, kBig5, kGb2312 };

/// The figures that a profile can give.
enum class Figure {
  // The 6800 bus. Only PWEH-read and PWEL may be missing.
  kTcyce,
  kPweh,
  kPwehRead,  ///< Takes the place of kPweh on reads.
  kPwel,
  kTas,
  kTah,
  kTdsw,
  kTh,
  kTddr,
  kTdhr,
  kTedge,
  // The 8080 bus.
  kTcds,
  kTcdh,
  kTce,
  kTrd,
  kTwr,
  kTds,
  kTdh,
  kTacc,
  kTohMin,
  kTohMax,
  // The ST7920's serial bus.
  kTscyc,
  kTshw,
  kTslw,
  kTsds,
  kTsdh,
  kTcss,
  kTcsh,
  // Power and reset.
  kPowerOn,       ///< HD44780, ST7920.
  kReset,         ///< ST7920, KS0108, T6963C.
  kPowerOnReset,  ///< T6963C.
  // Execution times, which scale with the oscillator.
  kExecute,            ///< Every chip: an instruction with no figure of its own.
  kExecuteData,        ///< Every chip: a data write or read.
  kExecuteClear,       ///< HD44780, ST7920.
  kExecuteHome,        ///< HD44780, ST7920.
  kExecuteSecondInit,  ///< ST7920: the second function set since power-on.
  kTadd,               ///< HD44780: from the busy flag's fall until the address counter moves.
  kBusyRecovery,       ///< KS0066U: from the busy flag's fall to the next access, when polling.
  // The waits of the start-up flow. An HD44780 that follows Samsung's flow has none.
  kInitFirstWait,   ///< HD44780, ST7920: after the first function set.
  kInitSecondWait,  ///< HD44780: after the second.
  kInitClearWait,   ///< ST7920: after the flow's display clear.
};
inline constexpr std::size_t kFigureCount = static_cast<std::size_t>(Figure::kInitClearWait) + 1;

/// The levels of CS1 to CS3 that select one KS0108.
struct ChipSelect {
  PinSet pins = 0;  ///< Those that matter.
  PinSet high = 0;  ///< Those of them that must be high.
};

/// One module: its chip, glass, wiring and limits.
struct Profile {
  std::string name{};
  std::string description{};
  ChipKind chip{};
  int columns = 0;  ///< In characters on an HD44780, in dots on the others.
  int rows = 0;
  Rom rom = Rom::kNone;
  Frequency oscillator = 1_Hz;        ///< The one at which the execution times hold.
  std::vector<ChipSelect> selects{};  ///< KS0108: each chip of 64 columns, from the left.
  std::size_t ram_bytes = 0;          ///< T6963C: a power of two.
  std::array<std::optional<Limit>, kFigureCount> limits{};

  bool has(Figure figure) const { return limits[static_cast<std::size_t>(figure)].has_value(); }
  /// Loading makes sure that a chip has every figure that it needs.
  const Limit& operator[](Figure figure) const {
    return limits[static_cast<std::size_t>(figure)].value();
  }
};

/// The profile that `settings` names, with its size, ROM and oscillator corner applied.
/// Throws Error.
Profile load_profile(const Settings& settings);

/// The names of the built-in profiles, with the four defaults first.
std::vector<std::string> built_in_profiles();

/// A chip's name, which is also that of its default profile: "hd44780".
std::string_view name_of(ChipKind chip);

/// A figure's key in a profile's TOML: "PWEH", "execute-clear".
std::string_view name_of(Figure figure);

/// "a00", or empty for kNone.
std::string_view name_of(Rom rom);

}  // namespace lcdcheck
