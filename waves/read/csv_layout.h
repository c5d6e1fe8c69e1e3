#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lcdcheck/time.h"
#include "waves/read/text_input.h"

namespace lcdcheck {

/// What the lines above a CSV file's first row of samples say.
struct CsvLayout {
  struct Channel {
    std::size_t column;
    std::string name;
    std::size_t timed_by;  ///< Its index in `time_columns`.
  };

  std::uint64_t lines = 0;  ///< Above the rows.
  char delimiter = ',';
  std::size_t columns = 0;
  std::vector<Channel> channels{};
  std::optional<Frequency> sample_rate{};

  std::vector<std::size_t> time_columns{};  ///< Without any, each row is a sample.
  /// Their unit is 10^this picoseconds. None if they hold the samples' numbers.
  std::optional<int> time_exponent{};
  bool whole_times = false;  ///< Its writer prints no fractions.
  bool from_sigrok_0_5 = false;
};

/// Reads the titles, comments and header, and stops before the first row. Throws Error.
CsvLayout read_csv_layout(TextInput& input);

}  // namespace lcdcheck
