#include "models/profiles/rating.h"

#include <fmt/format.h>

#include <filesystem>

#include "models/core/text.h"
#include "models/core/units.h"

namespace lcdcheck {
namespace {

// Far above any datasheet's figures. They catch a wrong unit, and keep scaling from overflowing.
constexpr Time kLongestOnTheBus = 100_us;
constexpr Time kLongestOffTheBus = 10_s;
constexpr std::int64_t kMostClocks = 1'000'000;

constexpr std::int64_t kMilli = 1000;

bool is_on_the_bus(FigureKind kind) {
  return kind == FigureKind::kPulse || kind == FigureKind::kEdge;
}

/// `time` x `times` / `over`, rounded up.
Time scaled(Time time, std::int64_t times, std::int64_t over) {
  __extension__ using Wide = __int128;
  return Time::from_ps(static_cast<std::int64_t>((Wide{time.ps()} * times + over - 1) / over));
}

/// The number of "16 clocks". None if the unit is another.
std::optional<std::string> clock_count_in(const std::string& text) {
  const std::string lower = lower_case(text);
  const std::size_t unit = lower.find("clock");
  if (unit == std::string::npos) return std::nullopt;
  if (lower.substr(unit) != "clock" && lower.substr(unit) != "clocks") return std::nullopt;
  return text.substr(0, unit);
}

std::int64_t read_milliclocks(const TomlItem& value, const std::string& count, FigureKind kind) {
  if (is_on_the_bus(kind)) {
    value.refuse("bus timing does not follow the chip's oscillator; give a time, as in \"450ns\"");
  }
  std::int64_t milliclocks = 0;
  try {
    milliclocks = parse_time(count + "ns").ps();  // The same exact decimal, in thousandths.
  } catch (const Error&) {
    value.refuse(in_quotes(value.text) + " is not a count of clocks such as \"1.5 clocks\"");
  }
  if (milliclocks == 0 || milliclocks > kMostClocks * kMilli) {
    value.refuse(fmt::format("a count of clocks must be above zero and at most {}", kMostClocks));
  }
  return milliclocks;
}

Time read_time(const TomlItem& value, FigureKind kind) {
  const Time time = value.blame([&] { return parse_time(value.text); });
  const Time longest = is_on_the_bus(kind) ? kLongestOnTheBus : kLongestOffTheBus;
  if (time > longest) {
    value.refuse(fmt::format("{} is impossible, as the most is {}; check the unit", to_string(time),
                             to_string(longest)));
  }
  if (time == Time() && (kind == FigureKind::kPulse || kind == FigureKind::kExecution)) {
    value.refuse("it must be above zero; to ignore a rule, use --waive");
  }
  return time;
}

}  // namespace

Limit Rating::at(Frequency oscillator) const {
  Limit result = limit;
  if (milliclocks) {
    result.value = scaled(1_ms, *milliclocks, oscillator.hz());
    result.source += fmt::format(" ({:.10g} x 1/{})", static_cast<double>(*milliclocks) / kMilli,
                                 to_string(oscillator));
  } else if (stated_at && *stated_at != oscillator) {
    result.value = scaled(limit.value, stated_at->hz(), oscillator.hz());
    result.source += fmt::format(" ({} at {}, scaled to {})", to_string(limit.value),
                                 to_string(*stated_at), to_string(oscillator));
  }
  return result;
}

Rating read_rating(const TomlItem& item, FigureKind kind, Frequency oscillator) {
  Rating rating;
  // Without its folder, so that reports do not depend on where the file is kept.
  const std::string file = std::filesystem::path(item.file).filename().string();
  rating.limit.source = fmt::format("{}, line {}", printable(file), item.line);

  TomlItem value = item;
  if (item.type == TomlItem::Type::kTable) {
    item.allow_only({"value", "symbol", "source"});
    if (item.find("value") == nullptr) item.refuse("it has no value; add value = \"450ns\"");
    value = *item.find("value");
    value.key = item.key;
    if (const TomlItem* symbol = item.find("symbol")) {
      rating.limit.symbol = printable(symbol->as_text("tpw"));
    }
    if (const TomlItem* source = item.find("source")) {
      rating.limit.source = printable(source->as_text("Hitachi HD44780U, p. 52"));
    }
  }

  if (value.type != TomlItem::Type::kText) {
    value.refuse("write a number and its unit in quotes, as in \"450ns\"");
  }
  if (const std::optional<std::string> count = clock_count_in(value.text)) {
    rating.milliclocks = read_milliclocks(value, *count, kind);
  } else {
    rating.limit.value = read_time(value, kind);
    if (kind == FigureKind::kExecution) rating.stated_at = oscillator;
  }
  return rating;
}

}  // namespace lcdcheck
