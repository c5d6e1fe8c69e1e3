#pragma once

#include <optional>

#include "lcdcheck/time.h"

namespace lcdcheck {

/// The rate of the bench's Bridges and sc_clocks, if they agree on one.
std::optional<Frequency> bench_clock();

}  // namespace lcdcheck
