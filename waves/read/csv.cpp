#include "waves/read/csv.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "models/core/text.h"
#include "models/core/units.h"
#include "waves/read/csv_layout.h"
#include "waves/read/csv_rows.h"
#include "waves/read/gaps.h"
#include "waves/read/sample_rate.h"

namespace lcdcheck {
namespace {

/// The rate must be known before the first value, so it is inferred from this many rows.
constexpr std::size_t kRowsReadAhead = 4096;

class Csv : public Waveform {
 public:
  Csv(TextInput input, const ReadOptions& options)
      : input_(std::move(input)),
        layout_(read_csv_layout(input_)),
        rows_(read_csv_rows(input_, layout_)) {
    for (const CsvRow* row = nullptr; ahead_.size() < kRowsReadAhead && (row = rows_->next());) {
      ahead_.push_back(*row);
    }
    if (ahead_.empty()) input_.fail("no row of samples follows the header");
    declare_channels();
    origin_ = std::min<std::int64_t>(ahead_[0].stamp, 0);
    declarations_.sample_rate = layout_.sample_rate;
    if (!layout_.time_exponent) {
      count_samples(layout_.sample_rate ? layout_.sample_rate : options.sample_rate);
    } else if (layout_.sample_rate && !has_rows_of_one_time()) {
      undo_whole_times(*layout_.sample_rate, *layout_.time_exponent);
    } else {
      infer_rate();
    }
  }

  const Declarations& declarations() const override { return declarations_; }

  Ending play(const std::vector<bool>& wanted, Listener& listener) override {
    told_levels_.assign(layout_.channels.size(), ' ');
    for (const CsvRow& row : ahead_) tell(row, wanted, listener);
    while (const CsvRow* row = rows_->next()) tell(*row, wanted, listener);

    Ending ending{std::max(time_of(rows_->last_stamp()), told_time_), rows_->was_cut()};
    gaps_.note("rows of X", "capture", ending);
    if (first_tie_ != 0) {
      ending.notes.push_back(fmt::format(
          "line {} has the time of the row before; such rows were kept in order, 1 ps apart. To "
          "have them measured, export the file with more digits, and do not save it from a "
          "spreadsheet",
          first_tie_));
    }
    if (origin_ < 0) {
      ending.notes.push_back(fmt::format(
          "the capture begins before its time 0, so each time here is {} more than in the file",
          to_string(time_of(0))));
    }
    return ending;
  }

 private:
  void tell(const CsvRow& row, const std::vector<bool>& wanted, Listener& listener) {
    Time time = time_of(row.stamp);
    if (is_blank_row(row)) {
      if (!gap_start_ && told_time_ >= Time()) gap_start_ = time;
      return;
    }
    if (gap_start_) {
      gaps_.add(*std::exchange(gap_start_, std::nullopt), listener);
      told_levels_.assign(told_levels_.size(), ' ');
    }
    const bool tied = time <= told_time_;
    if (tied) time = told_time_ + 1_ps;
    for (std::size_t net = 0; net < told_levels_.size(); ++net) {
      if (!wanted[net] || told_levels_[net] == row.levels[net]) continue;
      if (!declarations_.signals[net].logic) continue;
      if (row.levels[net] == 0) {
        input_.fail_at(row.line, in_quotes(layout_.channels[net].name) +
                                     " is not a logic level in this row; write 0, 1, X or Z");
      }
      if (tied && first_tie_ == 0) first_tie_ = row.line;
      told_levels_[net] = row.levels[net];
      told_time_ = time;
      listener.on_value(time, net, {&told_levels_[net], 1});
    }
  }

  /// Saleae Logic 2 writes a row of X where it has no data, also before and after the capture.
  bool is_blank_row(const CsvRow& row) const {
    return std::all_of(
        declarations_.signals.begin(), declarations_.signals.end(),
        [&](const Signal& signal) { return !signal.logic || row.levels[signal.net] == 'x'; });
  }

  /// Such times were rounded to more than a sample's period, so the stated rate claims too much.
  bool has_rows_of_one_time() const {
    const auto tie = [](const CsvRow& a, const CsvRow& b) {
      return a.stamp == b.stamp && a.levels != b.levels;
    };
    return std::adjacent_find(ahead_.begin(), ahead_.end(), tie) != ahead_.end();
  }

  /// A column that mostly holds other things than levels is an analogue channel, or remarks.
  void declare_channels() {
    for (const CsvLayout::Channel& channel : layout_.channels) {
      Signal signal{"", channel.name};
      signal.net = declarations_.nets++;
      const auto has_level = [&](const CsvRow& row) { return row.levels[signal.net] != 0; };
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

  /// sigrok prints whole units. Up to 0.5 it adds up a period that is cut to them, 41 ns for
  /// 24 MHz, and so counts samples from 1. Later releases cut each time.
  void undo_whole_times(Frequency rate, int exponent) {
    std::int64_t unit = 1;
    while (exponent-- > 0) unit *= 10;
    const std::int64_t period = rate.cycles(1).ps();
    const std::int64_t truncated = period - period % unit;
    if (!layout_.whole_times || truncated == period || truncated == 0) return;
    const auto is_multiple = [&](const CsvRow& row) { return row.stamp % truncated == 0; };
    // Where the period is cut to one unit, any times are its multiples.
    if (truncated == unit ? layout_.from_sigrok_0_5 || ahead_[0].stamp == unit
                          : std::all_of(ahead_.begin(), ahead_.end(), is_multiple)) {
      counted_at_ = rate;
      stamps_per_sample_ = truncated;
    } else {
      cut_to_ = Time::from_ps(unit);
    }
  }

  void infer_rate() {
    // The first and last rows mark where the export was cut, which need not be at a sample.
    std::vector<Time> times;
    const std::size_t margin = ahead_.size() > 3 ? 1 : 0;
    for (std::size_t at = margin; at + margin < ahead_.size(); ++at) {
      times.push_back(Time::from_ps(ahead_[at].stamp));
    }
    const std::optional<Frequency> rate = infer_sample_rate(times);
    if (layout_.sample_rate && (!rate || rate->hz() >= layout_.sample_rate->hz())) return;
    declarations_.sample_rate = rate;
    declarations_.rate_is_inferred = true;
  }

  Time time_of(std::int64_t stamp) const {
    if (!counted_at_) {
      const Time time = Time::from_ps(stamp - origin_);
      return cut_to_ ? sample_near(time, *cut_to_, *layout_.sample_rate) : time;
    }
    const auto time = time_of_sample((stamp - origin_) / stamps_per_sample_, *counted_at_);
    if (!time) input_.fail("the capture is longer than " + to_string(kLongestTime));
    return *time;
  }

  TextInput input_;
  CsvLayout layout_;
  std::unique_ptr<CsvRows> rows_;
  std::vector<CsvRow> ahead_;
  Declarations declarations_;
  std::int64_t origin_ = 0;
  std::optional<Frequency> counted_at_;  // Set if the stamps count samples.
  std::int64_t stamps_per_sample_ = 1;
  std::optional<Time> cut_to_;  // Set if the stamps are the samples' times, cut to this unit.

  std::string told_levels_;
  Time told_time_ = Time::from_ps(-1);
  std::uint64_t first_tie_ = 0;  // Its line.
  std::optional<Time> gap_start_;
  Gaps gaps_;
};

}  // namespace

std::unique_ptr<Waveform> read_csv(TextInput input, const ReadOptions& options) {
  return std::make_unique<Csv>(std::move(input), options);
}

}  // namespace lcdcheck
