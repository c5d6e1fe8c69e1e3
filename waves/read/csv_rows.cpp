#include "waves/read/csv_rows.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "models/core/text.h"
#include "models/core/units.h"
#include "waves/read/csv_cells.h"
#include "waves/read/limits.h"

namespace lcdcheck {
namespace {

/// Reads the cells of each line, whatever they mean.
class CellReader {
 public:
  CellReader(TextInput& input, const CsvLayout& layout)
      : input_(input), layout_(layout), line_(layout.lines) {}

  std::optional<std::string_view> next_line() {
    ++line_;
    return input_.line();
  }

  /// False if `line` is no row of samples. A whole row has at least `fewest` cells.
  bool split(std::string_view line, std::size_t fewest) {
    split_cells(line, layout_.delimiter, cells_);
    const std::size_t filled = filled_count(cells_);
    if (filled == 0 || starts_with(cells_[0], "; ") || starts_with(cells_[0], "# ")) return false;
    if (filled == 1 && is_analogue_reading(line)) return false;
    cut_ = filled < fewest && input_.at_open_end();
    if (!cut_ && (cells_.size() < fewest || filled > layout_.columns)) {
      input_.fail(fmt::format("the row has {} cells, and the header has {}", cells_.size(),
                              layout_.columns));
    }
    return !cut_;
  }

  std::string_view operator[](std::size_t column) const {
    return column < cells_.size() ? cells_[column] : std::string_view();
  }

  /// `before` is the stamp above it in its column.
  std::int64_t stamp_in(std::size_t column, std::optional<std::int64_t> before) {
    const std::string_view cell = (*this)[column];
    std::optional<std::int64_t> stamp;
    if (!first_date_) stamp = scaled_number(cell, layout_.time_exponent.value_or(0));
    if (stamp && may_group_thousands(cell)) stamp.reset();
    if (!stamp && (first_date_ || !before)) stamp = since_first_date(cell);
    if (!stamp) {
      input_.fail(in_quotes(cell) +
                  (first_date_ || contains(cell, ":")
                       ? " is not a date and time such as 2024-03-01T10:00:00.000001; export the "
                         "times in seconds"
                       : " is not a time; write a plain number, with no unit and no separator "
                         "between thousands"));
    }
    if (std::abs(*stamp) > kLongestTime.ps() / 2) {
      input_.fail(fmt::format("the time {} is beyond the limit of {} either side of 0",
                              in_quotes(cell), to_string(kLongestTime / 2)));
    }
    if (before && *stamp < *before) {
      input_.fail(
          fmt::format("time runs backwards, to {}; sort the rows by time", in_quotes(cell)));
    }
    return *stamp;
  }

  std::uint64_t line() const { return line_; }
  bool was_cut() const { return cut_ || input_.was_cut(); }

 private:
  std::optional<std::int64_t> since_first_date(std::string_view cell) {
    const std::optional<Date> date = layout_.time_exponent ? date_in(cell) : std::nullopt;
    if (!date) return std::nullopt;
    if (!first_date_) first_date_ = date;
    const std::int64_t most = kLongestTime.ps() / (1_s).ps();
    const std::int64_t seconds = std::clamp(date->seconds - first_date_->seconds, -most, most);
    return (1_s).ps() * seconds + date->picoseconds - first_date_->picoseconds;
  }

  bool may_group_thousands(std::string_view cell) const {
    if (cell.size() < 5 || cell[0] == '0') return false;
    const char mark = cell[cell.size() - 4];
    return (mark == ',' && (layout_.whole_times || layout_.delimiter == ',')) ||
           (mark == '.' && layout_.whole_times && cell.find_first_of("eE") == std::string::npos);
  }

  TextInput& input_;
  const CsvLayout& layout_;
  std::uint64_t line_;
  Cells cells_;
  std::optional<Date> first_date_;
  bool cut_ = false;
};

/// Each line is one instant of all the channels.
class SharedTimes : public CsvRows {
 public:
  SharedTimes(TextInput& input, const CsvLayout& layout) : layout_(layout), cells_(input, layout) {}

  const CsvRow* next() override {
    const bool timed = !layout_.time_columns.empty();
    while (const auto line = cells_.next_line()) {
      if (!timed && rows_ > 0 && *line == last_line_) {
        row_.stamp = rows_++;
        continue;
      }
      if (!cells_.split(*line, layout_.columns)) continue;
      if (timed) {
        row_.stamp = cells_.stamp_in(layout_.time_columns[0],
                                     rows_ > 0 ? std::optional(row_.stamp) : std::nullopt);
      } else {
        row_.stamp = rows_;
        last_line_ = *line;
      }
      row_.line = cells_.line();
      row_.levels.clear();
      for (const CsvLayout::Channel& channel : layout_.channels) {
        row_.levels += level_of_cell(cells_[channel.column]);
      }
      ++rows_;
      return &row_;
    }
    return nullptr;
  }

  std::int64_t last_stamp() const override { return row_.stamp; }
  bool was_cut() const override { return cells_.was_cut(); }

 private:
  const CsvLayout& layout_;
  CellReader cells_;
  CsvRow row_;
  std::string last_line_;
  std::int64_t rows_ = 0;
};

/// Saleae Logic 1 can give each channel a time column of its own. The columns then run down the
/// file each at its own pace, so all their changes are read before any is told.
class SeparateTimes : public CsvRows {
 public:
  SeparateTimes(TextInput& input, const CsvLayout& layout)
      : input_(input), layout_(layout), cells_(input, layout), stamps_(layout.time_columns.size()) {
    row_.levels.assign(layout.channels.size(), 'x');
    std::string levels = row_.levels;
    while (const auto line = cells_.next_line()) {
      if (cells_.split(*line, 2)) take_changes(levels);
    }
    std::stable_sort(changes_.begin(), changes_.end(),
                     [](const Change& a, const Change& b) { return a.stamp < b.stamp; });
  }

  const CsvRow* next() override {
    if (told_ == changes_.size()) return nullptr;
    row_.stamp = changes_[told_].stamp;
    row_.line = changes_[told_].line;
    std::vector<bool> changed(row_.levels.size());
    for (; told_ < changes_.size(); ++told_) {
      const Change& change = changes_[told_];
      if (change.stamp != row_.stamp || changed[change.channel]) break;
      changed[change.channel] = true;
      row_.levels[change.channel] = change.level;
      if (change.level == 0) row_.line = change.line;
    }
    return &row_;
  }

  std::int64_t last_stamp() const override {
    return std::max_element(stamps_.begin(), stamps_.end())->value_or(0);
  }
  bool was_cut() const override { return cells_.was_cut(); }

 private:
  struct Change {
    std::int64_t stamp;
    std::uint32_t line;
    std::uint16_t channel;
    char level;
  };

  void take_changes(std::string& levels) {
    for (std::size_t at = 0; at < levels.size(); ++at) {
      const CsvLayout::Channel& channel = layout_.channels[at];
      const std::size_t column = layout_.time_columns[channel.timed_by];
      const char level = level_of_cell(cells_[channel.column]);
      if (cells_[column].empty() && level == 0) continue;
      if (cells_[channel.column].empty() && input_.at_open_end()) return;
      std::optional<std::int64_t>& stamp = stamps_[channel.timed_by];
      stamp = cells_.stamp_in(column, stamp);
      if (level == std::exchange(levels[at], level)) continue;
      if (changes_.size() == kMostChangesHeld) {
        input_.fail(
            fmt::format("with a time column for each channel, the limit is {} changes; "
                        "export the digital channels alone, with one time column",
                        kMostChangesHeld));
      }
      changes_.push_back({*stamp, static_cast<std::uint32_t>(cells_.line()),
                          static_cast<std::uint16_t>(at), level});
    }
  }

  TextInput& input_;
  const CsvLayout& layout_;
  CellReader cells_;
  std::vector<std::optional<std::int64_t>> stamps_;  // The last in each time column.
  std::vector<Change> changes_;
  std::size_t told_ = 0;
  CsvRow row_;
};

}  // namespace

std::unique_ptr<CsvRows> read_csv_rows(TextInput& input, const CsvLayout& layout) {
  if (layout.time_columns.size() > 1) return std::make_unique<SeparateTimes>(input, layout);
  return std::make_unique<SharedTimes>(input, layout);
}

}  // namespace lcdcheck
