#include "models/profiles/glass_size.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <vector>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

constexpr std::string_view kDigits = "0123456789";

/// The numbers from `least` to `most`, in steps.
struct Steps {
  int least;
  int most;
  int step = 1;

  bool has(int number) const {
    return number >= least && number <= most && (number - least) % step == 0;
  }
};

/// The widths that go with some heights.
struct Shape {
  Steps columns;
  Steps rows;
};

struct Drive {
  std::vector<Shape> shapes;
  std::string_view in_words;
};

Drive drive_of(ChipKind chip, bool dual_scan) {
  switch (chip) {
    case ChipKind::kHd44780:  // 80 characters, in one line or two (Hitachi, pp. 10 and 11).
      return {{{{1, 80}, {1, 1}}, {{1, 40}, {2, 2}}, {{1, 20}, {4, 4}}, {{40, 40}, {4, 4}}},
              "1 row of up to 80 characters, 2 of up to 40, or 4 of up to 20, as in 20x4; two of "
              "them drive 40x4"};
    case ChipKind::kSt7920:  // 256 x 32 dots (Sitronix, p. 1), which can be folded at a word.
      return {{{{16, 256}, {16, 32, 16}}, {{16, 128, 16}, {64, 64}}},
              "16 or 32 rows of 16 to 256 dots, or 64 rows of up to 128 in steps of 16, as in "
              "128x64"};
    case ChipKind::kKs0108:  // A duty of 1/32 to 1/64 (SG12864I3 sheet, section 5c).
      return {{{{16, 256}, {32, 64, 8}}},
              "32 to 64 rows, in steps of 8, of 16 to 256 dots, as in 128x64"};
    case ChipKind::kT6963c:  // What its pins can select (Toshiba, p. 3).
      break;
  }
  return {{{{16, 640}, dual_scan ? Steps{32, 256, 32} : Steps{16, 128, 16}}},
          "rows of 16 to 640 dots: 16 to 128 of them in steps of 16, as in 240x64, or with "
          "--scan dual 32 to 256 in steps of 32"};
}

bool drives(const Drive& drive, int columns, int rows) {
  return std::any_of(drive.shapes.begin(), drive.shapes.end(), [&](const Shape& shape) {
    return shape.columns.has(columns) && shape.rows.has(rows);
  });
}

std::optional<int> whole_number(std::string_view digits) {
  int number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error != std::errc() || end != digits.data() + digits.size()) return std::nullopt;
  return number;
}

/// "1602" of "lcd-1602a", or "16x2" of "lcd16x2". Empty if the name is not of that kind.
std::string size_in_name(const std::string& name) {
  const std::size_t first = name.find_first_of(kDigits);
  if (first == std::string::npos) return "";
  const std::string prefix = name.substr(0, std::min(first, name.find_first_of("-_ ")));
  // After any other letters the number may be a controller's, as in "st7032".
  if (!prefix.empty() && prefix != "lcd" && prefix != "glcd" && prefix != "lcm") return "";
  std::size_t end = name.find_first_not_of(kDigits, first);
  if (end != std::string::npos && name[end] == 'x' && name.find_first_of(kDigits, end) == end + 1) {
    end = name.find_first_not_of(kDigits, end + 1);
  }
  return name.substr(first, end - first);
}

/// The options for each chip that can drive such a glass.
std::vector<std::string> options_for(std::string_view width, std::string_view height) {
  const int columns = whole_number(width).value_or(0);
  const int rows = whole_number(height).value_or(0);
  std::vector<std::string> options;
  for (const ChipKind chip : kChipKinds) {
    const bool single = drives(drive_of(chip, false), columns, rows);
    if (!single && !drives(drive_of(chip, true), columns, rows)) continue;
    options.push_back(fmt::format("`--lcd {} --size {}x{}{}`", name_of(chip), columns, rows,
                                  single ? "" : " --scan dual"));
  }
  return options;
}

}  // namespace

void set_size(Profile& profile, std::string_view size) {
  const std::size_t cross = size.find_first_of("xX");
  const std::optional<int> columns = whole_number(size.substr(0, cross));
  const std::optional<int> rows = whole_number(size.substr(cross + 1));
  if (cross == std::string_view::npos || !columns || !rows) {
    throw Error(fmt::format("{} is not a size, WIDTHxHEIGHT; the {} drives {}", in_quotes(size),
                            name_of(profile.chip), drive_of(profile.chip, false).in_words));
  }
  profile.columns = *columns;
  profile.rows = *rows;
}

void check_size(const Profile& profile) {
  const Drive drive = drive_of(profile.chip, profile.dual_scan);
  if (!drives(drive, profile.columns, profile.rows)) {
    throw Error(fmt::format("the {} has no size {}x{}{}; it drives {}", name_of(profile.chip),
                            profile.columns, profile.rows, profile.dual_scan ? " in dual scan" : "",
                            drive.in_words));
  }
  if (profile.strapped_columns && profile.columns > *profile.strapped_columns * 8) {
    throw Error(fmt::format(
        "a t6963c that is strapped for {} columns drives at most {} dots, not {}; use the profile "
        "t6963c, or one with more columns",
        *profile.strapped_columns, *profile.strapped_columns * 8, profile.columns));
  }
}

std::size_t bytes_on_glass(const Profile& profile) {
  return profile.columns * profile.rows / (profile.chip == ChipKind::kHd44780 ? 1 : 8);
}

std::optional<std::string> explain_trade_name(std::string_view name) {
  const std::string size = size_in_name(lower_case(name));
  std::vector<std::string> options;
  if (const std::size_t cross = size.find('x'); cross != std::string::npos) {
    options = options_for(size.substr(0, cross), size.substr(cross + 1));
  } else if (size.size() >= 3) {
    // The height has two digits or three, but for the 162 and 204 of older modules.
    const std::size_t split = size.size() == 3 ? 2 : size.size() == 6 ? 3 : size.size() - 2;
    options = options_for(size.substr(0, split), size.substr(split));
  }
  if (options.empty()) return std::nullopt;
  return fmt::format(
      "{} names a size of glass, not a controller; it can mean {}. {}`lcdcheck profiles` lists "
      "the compatible chips, and no others are modelled",
      in_quotes(name), listed(options),
      options.size() == 1
          ? ""
          : "The pins tell which: an ST7920 has PSB, a KS0108 CS1 and CS2, and a T6963C C/D. ");
}

}  // namespace lcdcheck
