#pragma once

#include <cstdint>
#include <optional>

#include "models/core/limit.h"
#include "models/profiles/figure_table.h"
#include "models/profiles/toml_item.h"

namespace lcdcheck {

/// A figure as a profile states it, before the oscillator that will run the chip is known.
struct Rating {
  Limit limit{};
  /// For a time that follows the oscillator, the frequency at which `limit` holds.
  std::optional<Frequency> stated_at{};
  /// For a figure that is counted in oscillator clocks, which `limit` then has no value for.
  std::optional<std::int64_t> milliclocks{};

  /// The limit for a chip that runs at `oscillator`, rounded up. Its source tells of the scaling.
  Limit at(Frequency oscillator) const;
};

/// Reads `"450ns"`, `"16 clocks"` or a table with a value, a symbol and a source, in a file whose
/// times hold at `oscillator`. Throws Error.
Rating read_rating(const TomlItem& item, FigureKind kind, Frequency oscillator);

}  // namespace lcdcheck
