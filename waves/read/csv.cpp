#include "waves/read/csv.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "models/core/text.h"
#include "models/core/units.h"
#include "waves/read/csv_cells.h"
#include "waves/read/csv_layout.h"
#include "waves/read/sample_rate.h"

namespace lcdcheck {
namespace {

/// The rate must be known before the first value, so it is inferred from this many rows.
constexpr std::size_t kRowsReadAhead = 4096;

struct Row {
  std::uint64_t line = 0;
  std::int64_t stamp = 0;  ///< Picoseconds, or a sample's number.
  std::string levels{};    ///< One for each channel: level_of_cell().
};

/// Reads rows, and refuses those that break the layout.
class RowReader {
 public:
  RowReader(TextInput& input, const CsvLayout& layout)
      : input_(input), layout_(layout), line_(layout.lines) {}

  /// The next row that differs from the one before, or null at the end.
  const Row* next() {
    while (const auto line = input_.line()) {
      ++line_;
      if (!layout_.time_column && rows_ > 0 && *line == last_line_) {
        row_.stamp = rows_++;
        continue;
      }
      split_cells(*line, layout_.delimiter, cells_);
      if (filled_count(cells_) == 0 || is_comment()) continue;
      if (filled_count(cells_) < layout_.columns && input_.at_open_end()) {
        cut_ = true;
        break;
      }
      read_cells();
      if (!layout_.time_column) last_line_ = *line;
      ++rows_;
      return &row_;
    }
    return nullptr;
  }

  std::int64_t last_stamp() const { return row_.stamp; }
  bool was_cut() const { return cut_ || input_.was_cut(); }

 private:
  bool is_comment() const { return starts_with(cells_[0], "; ") || starts_with(cells_[0], "# "); }

  void read_cells() {
    if (cells_.size() < layout_.columns || filled_count(cells_) > layout_.columns) {
      input_.fail(fmt::format("the row has {} cells, and the header has {}", cells_.size(),
                              layout_.columns));
    }
    row_.stamp = layout_.time_column ? read_stamp(cells_[*layout_.time_column]) : rows_;
    row_.line = line_;
    row_.levels.clear();
    for (const CsvLayout::Channel& channel : layout_.channels) {
      row_.levels += level_of_cell(cells_[channel.column]);
    }
  }

  std::int64_t read_stamp(std::string_view cell) const {
    const auto stamp = scaled_number(cell, layout_.time_exponent.value_or(0));
    if (!stamp || may_group_thousands(cell)) {
      input_.fail(in_quotes(cell) +
                  " is not a time; write a plain number, with no unit and no "
                  "separator between thousands");
    }
    if (std::abs(*stamp) > kLongestTime.ps() / 2) {
      input_.fail(fmt::format("the time {} is beyond the limit of {} either side of 0",
                              in_quotes(cell), to_string(kLongestTime / 2)));
    }
    if (rows_ > 0 && *stamp < row_.stamp) {
      input_.fail(
          fmt::format("time runs backwards, to {}; sort the rows by time", in_quotes(cell)));
    }
    return *stamp;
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
  Row row_;
  std::string last_line_;
  std::int64_t rows_ = 0;
  bool cut_ = false;
};

class Csv : public Waveform {
 public:
  Csv(TextInput input, const ReadOptions& options)
      : input_(std::move(input)), layout_(read_csv_layout(input_)), rows_(input_, layout_) {
    for (const Row* row = nullptr; ahead_.size() < kRowsReadAhead && (row = rows_.next());) {
      ahead_.push_back(*row);
    }
    if (ahead_.empty()) input_.fail("no row of samples follows the header");
    declare_channels();
    origin_ = std::min<std::int64_t>(ahead_[0].stamp, 0);
    declarations_.sample_rate = layout_.sample_rate;
    if (!layout_.time_exponent) {
      count_samples(layout_.sample_rate ? layout_.sample_rate : options.sample_rate);
    } else if (layout_.sample_rate) {
      undo_truncated_period(*layout_.sample_rate, *layout_.time_exponent);
    } else {
      infer_rate();
    }
  }

  const Declarations& declarations() const override { return declarations_; }

  Ending play(const std::vector<bool>& wanted, Listener& listener) override {
    std::string levels(layout_.channels.size(), ' ');
    const auto tell = [&](const Row& row) {
      // Saleae Logic 2 writes a row of X where it has no data.
      if (row.levels.find_first_not_of('x') == std::string::npos) return;
      const Time time = time_of(row.stamp);
      for (std::size_t net = 0; net < levels.size(); ++net) {
        if (!wanted[net] || levels[net] == row.levels[net]) continue;
        if (!declarations_.signals[net].logic) continue;
        if (row.levels[net] == 0) {
          input_.fail_at(row.line, in_quotes(layout_.channels[net].name) +
                                       " is not a logic level in this row; write 0, 1, X or Z");
        }
        levels[net] = row.levels[net];
        listener.on_value(time, net, {&levels[net], 1});
      }
    };
    std::for_each(ahead_.begin(), ahead_.end(), tell);
    while (const Row* row = rows_.next()) tell(*row);

    Ending ending{time_of(rows_.last_stamp()), rows_.was_cut()};
    if (origin_ < 0) {
      ending.notes.push_back(fmt::format(
          "the capture begins before its time 0, so each time here is {} more than in the file",
          to_string(time_of(0))));
    }
    return ending;
  }

 private:
  /// A column that mostly holds other things than levels is an analogue channel, or remarks.
  void declare_channels() {
    for (const CsvLayout::Channel& channel : layout_.channels) {
      Signal signal{"", channel.name};
      signal.net = declarations_.nets++;
      const auto has_level = [&](const Row& row) { return row.levels[signal.net] != 0; };
      const std::size_t levels = std::count_if(ahead_.begin(), ahead_.end(), has_level);
      signal.logic = 2 * levels >= ahead_.size();
      declarations_.signals.push_back(signal);
    }
  }

  void count_samples(std::optional<Frequency> rate) {
    counted_at_ = rate.value_or(1_MHz);  // With none, changes can still be counted.
    if (rate) return;
    declarations_.untimed = fmt::format(
        "{} has neither a column such as 'Time [s]' nor a sample rate; give --sample-rate",
        input_.name());
  }

  /// A writer that adds up a period cut to whole units, 41 ns for 24 MHz, has counted samples.
  void undo_truncated_period(Frequency rate, int exponent) {
    std::int64_t unit = 1;
    while (exponent-- > 0) unit *= 10;
    const std::int64_t period = rate.cycles(1).ps();
    const std::int64_t truncated = period - period % unit;
    if (!layout_.whole_times || truncated == period || truncated <= unit) return;
    const auto is_multiple = [&](const Row& row) { return row.stamp % truncated == 0; };
    if (!std::all_of(ahead_.begin(), ahead_.end(), is_multiple)) return;
    counted_at_ = rate;
    stamps_per_sample_ = truncated;
  }

  void infer_rate() {
    // The first and last rows mark where the export was cut, which need not be at a sample.
    std::vector<Time> times;
    const std::size_t margin = ahead_.size() > 3 ? 1 : 0;
    for (std::size_t at = margin; at + margin < ahead_.size(); ++at) {
      times.push_back(Time::from_ps(ahead_[at].stamp));
    }
    declarations_.sample_rate = infer_sample_rate(times);
    declarations_.rate_is_inferred = true;
  }

  Time time_of(std::int64_t stamp) const {
    if (!counted_at_) return Time::from_ps(stamp - origin_);
    const auto time = time_of_sample((stamp - origin_) / stamps_per_sample_, *counted_at_);
    if (!time) input_.fail("the capture is longer than " + to_string(kLongestTime));
    return *time;
  }

  TextInput input_;
  CsvLayout layout_;
  RowReader rows_;
  std::vector<Row> ahead_;
  Declarations declarations_;
  std::int64_t origin_ = 0;
  std::optional<Frequency> counted_at_;  // Set if the stamps count samples.
  std::int64_t stamps_per_sample_ = 1;
};

}  // namespace

std::unique_ptr<Waveform> read_csv(TextInput input, const ReadOptions& options) {
  return std::make_unique<Csv>(std::move(input), options);
}

}  // namespace lcdcheck
