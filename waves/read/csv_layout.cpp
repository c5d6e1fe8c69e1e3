#include "waves/read/csv_layout.h"

#include <fmt/format.h>

#include <algorithm>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "waves/read/csv_cells.h"
#include "waves/read/limits.h"
#include "waves/read/sample_rate.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kMostLinesAboveRows = 200;
constexpr std::size_t kMostBytesAboveRows = std::size_t{1} << 20;

/// The comma is last, since with any other delimiter it may be a decimal point.
constexpr std::string_view kDelimiters = "\t;|,";

struct TimeHeading {
  std::string_view letters;
  std::optional<int> exponent;
  bool whole;
};

const TimeHeading kTimeHeadings[] = {
    {"times", 12, false},           {"timesec", 12, false},    {"timeseconds", 12, false},
    {"timems", 9, false},           {"timeus", 6, false},      {"timeµs", 6, false},
    {"timeμs", 6, false},           {"timens", 3, false},      {"timeps", 0, false},
    {"seconds", 12, false},         {"milliseconds", 9, true}, {"microseconds", 6, true},
    {"nanoseconds", 3, true},       {"picoseconds", 0, true},  {"sample", std::nullopt, true},
    {"samples", std::nullopt, true}};

/// "Time [s]" gives "times". The last marks are the no-break space and full-width brackets.
std::string letters_of(std::string_view cell) {
  constexpr std::size_t kLongestHeading = 64;
  std::string letters = lower_case(cell.substr(0, kLongestHeading));
  for (const std::string_view mark : {" ", "[", "]", "(", ")", "_", "/", "\u00A0", "（", "）"}) {
    for (std::size_t at = 0; (at = letters.find(mark)) != std::string::npos;) {
      letters.erase(at, mark.size());
    }
  }
  return letters;
}

const TimeHeading* time_heading(std::string_view cell) {
  const std::string letters = letters_of(cell);
  for (const TimeHeading& known : kTimeHeadings) {
    if (letters == known.letters) return &known;
  }
  return nullptr;
}

/// sigrok may name its channels 0, 1, 2 and so on.
bool counts_up(const Cells& cells) {
  for (std::size_t at = 0; at < cells.size(); ++at) {
    if (integer_in<std::size_t>(cells[at]) != at) return false;
  }
  return cells.size() > 2;
}

/// Most of its cells are numbers. There may be a column of remarks too.
bool is_row_of_samples(const Cells& cells) {
  const auto is_value = [](auto cell) {
    return level_of_cell(cell) != 0 || scaled_number(cell, 0);
  };
  const auto is_text = [&](auto cell) { return !cell.empty() && !is_value(cell); };
  const auto values = std::count_if(cells.begin(), cells.end(), is_value);
  return values > 1 && values > 2 * std::count_if(cells.begin(), cells.end(), is_text) &&
         !counts_up(cells);
}

bool is_header_with_time(const Cells& cells) {
  return cells.size() > 1 && std::any_of(cells.begin(), cells.end(), time_heading);
}

/// Splits `line` with the first delimiter by which it `is_such`, and says which that is.
std::optional<char> split_as(bool (*is_such)(const Cells&), std::string_view line, Cells& cells) {
  for (const char delimiter : kDelimiters) {
    split_cells(line, delimiter, cells);
    cells.resize(filled_count(cells));
    if (is_such(cells)) return delimiter;
  }
  return std::nullopt;
}

class LayoutReader {
 public:
  explicit LayoutReader(TextInput& input) : input_(input) {}

  /// A header with a time column shows itself. Any other is the last line above the numbers.
  CsvLayout read() {
    std::size_t bytes = 0;
    for (Cells cells; layout_.lines < kMostLinesAboveRows; ++layout_.lines) {
      const auto line = input_.line();
      if (!line || (bytes += line->size()) > kMostBytesAboveRows) break;
      if (const auto delimiter = split_as(is_header_with_time, *line, cells)) {
        layout_.delimiter = *delimiter;
        header_line_ = ++layout_.lines;
        read_columns(cells);
        return layout_;
      }
      if (const auto delimiter = split_as(is_row_of_samples, *line, cells)) {
        layout_.delimiter = *delimiter;
        read_columns(headings_above(cells));
        input_.move_to(line->data());
        return layout_;
      }
      take_line_above(*line);
    }
    throw Error(fmt::format(
        "{} is not a waveform: give a VCD, an FST, a sigrok .sr file or a logic analyser's CSV",
        input_.name()));
  }

 private:
  /// A spreadsheet may have quoted a comment, or spread it over cells.
  void take_line_above(std::string_view line) {
    std::string text(line);
    text.erase(std::remove(text.begin(), text.end(), '"'), text.end());
    const std::string lower = lower_case(text);
    const std::size_t first = lower.find_first_not_of(" \r\t;|,#");
    if (first == std::string::npos) return;
    const std::string_view words = std::string_view(lower).substr(first);
    const std::size_t colon = text.find(':');
    if (colon != std::string::npos && starts_with(words, "channels")) {
      commented_names_ = pieces_of(text.substr(colon + 1));
    } else if (colon != std::string::npos &&
               (lower.find("samplerate") < colon || lower.find("sample rate") < colon)) {
      read_rate(text.substr(colon + 1), lower.substr(colon + 1));
    } else if (!is_comment(text)) {
      header_ = line;
      header_line_ = layout_.lines + 1;
    }
  }

  /// A line that begins with a semicolon may also be a header with an empty first column.
  static bool is_comment(std::string_view text) {
    text = trimmed(text);
    return starts_with(text, "; ") || starts_with(text, "# ");
  }

  static std::vector<std::string> pieces_of(std::string text) {
    const auto is_delimiter = [](char c) { return kDelimiters.find(c) != std::string::npos; };
    std::replace_if(text.begin(), text.end(), is_delimiter, ',');
    Cells cells;
    split_cells(text, ',', cells);
    cells.resize(filled_count(cells));
    return {cells.begin(), cells.end()};
  }

  void read_rate(const std::string& text, const std::string& lower) {
    const std::size_t hertz = lower.find("hz");
    const std::size_t end =
        hertz != std::string::npos ? hertz + 2 : text.find_first_of(kDelimiters);
    layout_.sample_rate = read_sample_rate(text.substr(0, end));
    if (!layout_.sample_rate) {
      input_.fail(in_quotes(trimmed(text)) + " is not a sample rate such as '500 kHz'");
    }
  }

  Cells headings_above(const Cells& row) const {
    Cells headings;
    split_cells(header_, layout_.delimiter, headings);
    headings.resize(filled_count(headings));
    if (headings.size() > 1) return headings;
    if (commented_names_.empty()) {
      input_.fail("no header above this row names the channels; export the file with one");
    }
    headings.assign(row.size(), "logic");
    return headings;
  }

  void read_columns(const Cells& headings) {
    if (headings.size() > kMostChannels) {
      input_.fail(fmt::format("the file has over {} columns, which is the limit", kMostChannels));
    }
    layout_.columns = headings.size();
    for (std::size_t column = 0; column < headings.size(); ++column) {
      const TimeHeading* time = layout_.time_column ? nullptr : time_heading(headings[column]);
      if (time != nullptr) {
        layout_.time_column = column;
        layout_.time_exponent = time->exponent;
        layout_.whole_times = time->whole;
      } else if (!headings[column].empty()) {
        layout_.channels.push_back({column, std::string(headings[column])});
      }
    }
    if (!layout_.time_column) refuse_time_without_unit();
    name_channels_from_comment();
  }

  void refuse_time_without_unit() const {
    for (const CsvLayout::Channel& channel : layout_.channels) {
      const std::string letters = letters_of(channel.name);
      if (!starts_with(letters, "time") || starts_with(letters, "timer")) continue;
      input_.fail_at(header_line_, fmt::format("the column {} states no unit that is known; head "
                                               "it 'Time [s]', or with ms, us, ns or ps",
                                               in_quotes(channel.name)));
    }
  }

  /// sigrok heads each column with its kind, and has the names in a comment.
  void name_channels_from_comment() {
    auto& channels = layout_.channels;
    const auto is_unnamed = [](const auto& channel) { return letters_of(channel.name) == "logic"; };
    const auto unnamed = std::count_if(channels.begin(), channels.end(), is_unnamed);
    if (unnamed == 0) return;
    // The comment names the analogue channels too, but not a column that was added later.
    const bool names_all = commented_names_.size() == channels.size();
    if (!names_all && commented_names_.size() != static_cast<std::size_t>(unnamed)) {
      input_.fail(fmt::format(
          "the file has {} channels, and its '; Channels' comment names {}; export it with that "
          "comment, or put the names in the header",
          channels.size(), commented_names_.size()));
    }
    auto name = commented_names_.begin();
    for (CsvLayout::Channel& channel : channels) {
      if (names_all || is_unnamed(channel)) channel.name = *name++;
    }
  }

  TextInput& input_;
  CsvLayout layout_;
  std::vector<std::string> commented_names_;
  std::string header_;
  std::size_t header_line_ = 0;
};

}  // namespace

CsvLayout read_csv_layout(TextInput& input) { return LayoutReader(input).read(); }

}  // namespace lcdcheck
