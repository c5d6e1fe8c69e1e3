#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "lcdcheck/time.h"

namespace lcdcheck {

/// A rate as analysers state it: "500 kHz", "1,5 MHz", or "500000" in hertz.
std::optional<Frequency> read_sample_rate(std::string_view text);

/// When sample `index` was taken, or none if that is later than kLongestTime.
std::optional<Time> time_of_sample(std::uint64_t index, Frequency rate);

/// The time of the last sample that is within `error` of `time`, or `time` if none is.
Time sample_near(Time time, Time error, Frequency rate);

/// The lowest rate on whose samples all of `times` lie, given that they were rounded for printing.
/// None if there are no two different times.
std::optional<Frequency> infer_sample_rate(const std::vector<Time>& times);

}  // namespace lcdcheck
