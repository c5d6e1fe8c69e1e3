#include "waves/read/csv_layout.h"

#include <fmt/core.h>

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

/// "Time [s]" gives "times".
std::string letters_of(std::string_view cell) {
  std::string letters = lower_case(cell);
  for (std::size_t at = 0; (at = letters.find("\xC2\xA0")) != std::string::npos;) {
    letters.erase(at, 2);
  }
  const auto is_mark = [](char c) {
    return is_blank(c) || std::string_view("[]()_-/").find(c) != std::string_view::npos;
  };
  letters.erase(std::remove_if(letters.begin(), letters.end(), is_mark), letters.end());
  return letters;
}

/// sigrok may name its channels 0, 1, 2 and so on.
bool counts_up(const Cells& cells) {
  for (std::size_t at = 0; at < cells.size(); ++at) {
    if (integer_in<std::size_t>(cells[at]) != at) return false;
  }
  return cells.size() > 2;
}

bool is_row_of_samples(const Cells& cells) {
  std::size_t values = 0;
  for (const std::string_view cell : cells) {
    if (cell.empty()) continue;
    if (level_of_cell(cell) == 0 && !scaled_number(cell, 0)) return false;
    ++values;
  }
  return values > 1 && !counts_up(cells);
}

std::optional<char> delimiter_of_row(std::string_view line, Cells& cells) {
  for (const char delimiter : kDelimiters) {
    split_cells(line, delimiter, cells);
    if (is_row_of_samples(cells)) return delimiter;
  }
  return std::nullopt;
}

class LayoutReader {
 public:
  explicit LayoutReader(TextInput& input) : input_(input) {}

  CsvLayout read() {
    std::size_t bytes = 0;
    for (std::size_t count = 1; count <= kMostLinesAboveRows; ++count) {
      const auto line = input_.line();
      if (!line || (bytes += line->size()) > kMostBytesAboveRows) break;
      Cells row;
      if (const auto delimiter = delimiter_of_row(*line, row)) {
        layout_.delimiter = *delimiter;
        read_columns(row);
        input_.move_to(line->data());
        return layout_;
      }
      take_line_above(*line, count);
    }
    if (time_heading_line_ != 0) {
      input_.fail_at(time_heading_line_,
                     "no row of numbers follows this header; export the digital channels with "
                     "times in seconds, and with commas, semicolons or tabs between the cells");
    }
    throw Error(fmt::format(
        "{} is not a waveform: give a VCD, an FST, a sigrok .sr file or a logic analyser's CSV",
        input_.name()));
  }

 private:
  /// A spreadsheet may have quoted a comment, or spread it over cells.
  void take_line_above(std::string_view line, std::size_t number) {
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
      header_line_ = number;
      if (starts_with(words, "time") && words.find_first_of(kDelimiters) != std::string::npos &&
          time_heading_line_ == 0) {
        time_heading_line_ = number;
      }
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

  void read_columns(const Cells& row) {
    if (row.size() > kMostChannels) {
      input_.fail(fmt::format("the row has over {} columns, which is the limit", kMostChannels));
    }
    Cells headings;
    split_cells(header_, layout_.delimiter, headings);
    if (headings.size() < 2) {
      if (commented_names_.empty()) {
        input_.fail("no header above this row names the channels; export the file with one");
      }
      headings.assign(row.size(), "logic");
    }
    if (headings.size() != row.size()) {
      input_.fail(fmt::format("the row has {} cells, and the header in line {} has {}", row.size(),
                              header_line_, headings.size()));
    }
    layout_.columns = row.size();
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (headings[column].empty() || take_time_column(headings[column], column)) continue;
      const bool logic = row[column].empty() || level_of_cell(row[column]) != 0;
      layout_.channels.push_back({column, std::string(headings[column]), logic});
    }
    name_channels_from_comment();
  }

  bool take_time_column(std::string_view heading, std::size_t column) {
    const std::string letters = letters_of(heading);
    if (layout_.time_column) return false;
    for (const TimeHeading& known : kTimeHeadings) {
      if (letters != known.letters) continue;
      layout_.time_column = column;
      layout_.time_exponent = known.exponent;
      layout_.whole_times = known.whole;
      return true;
    }
    if (starts_with(letters, "time") && !starts_with(letters, "timer")) {
      input_.fail_at(header_line_,
                     fmt::format("the column {} states no unit that is known; head it 'Time [s]', "
                                 "or with ms, us, ns or ps",
                                 in_quotes(heading)));
    }
    return false;
  }

  /// sigrok heads each column with its kind, and has the names in a comment.
  void name_channels_from_comment() {
    auto& channels = layout_.channels;
    const auto is_unnamed = [](const auto& channel) { return letters_of(channel.name) == "logic"; };
    if (std::none_of(channels.begin(), channels.end(), is_unnamed)) return;
    if (commented_names_.size() != channels.size()) {
      input_.fail(fmt::format(
          "the file has {} channels, and its '; Channels' comment names {}; export it with that "
          "comment, or put the names in the header",
          channels.size(), commented_names_.size()));
    }
    for (std::size_t at = 0; at < channels.size(); ++at) channels[at].name = commented_names_[at];
  }

  TextInput& input_;
  CsvLayout layout_;
  std::vector<std::string> commented_names_;
  std::string header_;
  std::size_t header_line_ = 0;
  std::size_t time_heading_line_ = 0;
};

}  // namespace

CsvLayout read_csv_layout(TextInput& input) { return LayoutReader(input).read(); }

}  // namespace lcdcheck
