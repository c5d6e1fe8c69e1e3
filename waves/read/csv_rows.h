#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "waves/read/csv_layout.h"
#include "waves/read/text_input.h"

namespace lcdcheck {

struct CsvRow {
  std::uint64_t line = 0;
  std::int64_t stamp = 0;  ///< Picoseconds, or a sample's number.
  std::string levels{};    ///< One for each channel: level_of_cell().
};

/// The rows of a CSV file, in the order of time.
class CsvRows {
 public:
  virtual ~CsvRows() = default;

  /// The next row, or null at the end. One that repeats the last may be left out. Throws Error for
  /// a row that breaks the layout.
  virtual const CsvRow* next() = 0;

  /// Both hold after the end.
  virtual std::int64_t last_stamp() const = 0;
  virtual bool was_cut() const = 0;
};

/// Both arguments must outlast the result. Throws Error.
std::unique_ptr<CsvRows> read_csv_rows(TextInput& input, const CsvLayout& layout);

}  // namespace lcdcheck
