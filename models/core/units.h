#pragma once

#include <string>
#include <string_view>

#include "lcdcheck/time.h"

namespace lcdcheck {

/// The latest time that any input may name. A few such times add up without overflow.
inline constexpr Time kLongestTime = 1'000'000_s;

/// Reads "450ns", "1.64 ms" or "0". Throws Error, without saying where the text came from.
Time parse_time(std::string_view text);

/// Reads "50MHz" or "33.333 MHz". Throws Error, without saying where the text came from.
Frequency parse_frequency(std::string_view text);

/// The exact value in a unit that suits it: "450 ns", "1.63998 ms". Up to 9999 stay in the
/// smaller unit for nanoseconds, as datasheets write them: "1200 ns".
std::string to_string(Time time);
std::string to_string(Frequency frequency);

/// A moment of a run, to the nanosecond or finer: "20.971950 ms".
std::string timestamp(Time time);

}  // namespace lcdcheck
