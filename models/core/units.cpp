#include "models/core/units.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <ostream>
#include <vector>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

struct Unit {
  std::string_view name;
  int exponent;  // The unit is 10^exponent of the smallest.
};

/// A kind of quantity, and how to talk about it.
struct Quantity {
  std::string_view name;
  std::string_view example;
  std::vector<Unit> units;  // From the smallest up.
  std::int64_t most;
};

const Quantity& times() {
  static const Quantity quantity = {
      "time", "450ns", {{"ps", 0}, {"ns", 3}, {"us", 6}, {"ms", 9}, {"s", 12}}, kLongestTime.ps()};
  return quantity;
}

const Quantity& frequencies() {
  // Half a period of the fastest clock is one picosecond.
  static const Quantity quantity = {
      "frequency", "50MHz", {{"Hz", 0}, {"kHz", 3}, {"MHz", 6}, {"GHz", 9}}, 500'000'000'000};
  return quantity;
}

std::int64_t power_of_ten(int exponent) {
  std::int64_t power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

std::string spell(std::int64_t value, Unit unit, std::size_t least_decimals = 0) {
  const std::int64_t scale = power_of_ten(unit.exponent);
  std::string decimals = fmt::format("{:0{}}", std::abs(value % scale), std::max(unit.exponent, 1));
  while (decimals.size() > least_decimals && decimals.back() == '0') decimals.pop_back();
  return fmt::format("{}{}{}{} {}", value < 0 ? "-" : "", std::abs(value / scale),
                     decimals.empty() ? "" : ".", decimals, unit.name);
}

Unit unit_for(std::int64_t value, const Quantity& quantity) {
  Unit best = quantity.units.front();
  for (const Unit unit : quantity.units) {
    if (value / power_of_ten(unit.exponent) != 0) best = unit;
  }
  return best;
}

[[noreturn]] void refuse(std::string_view text, const Quantity& quantity, const std::string& why) {
  throw Error(fmt::format("{} is not a {}: {}", in_quotes(text), quantity.name, why));
}

Unit parse_unit(std::string_view text, std::string_view name, const Quantity& quantity) {
  name.remove_prefix(std::min(name.find_first_not_of(' '), name.size()));
  // Both the micro sign and the Greek letter are in use.
  const std::string wanted = name == "µs" || name == "μs" ? "us" : lower_case(name);
  std::vector<std::string> names;
  for (const Unit unit : quantity.units) {
    if (lower_case(unit.name) == wanted) return unit;
    names.emplace_back(unit.name);
  }
  refuse(text, quantity,
         fmt::format("its unit must be {}, as in {}", listed(names), quantity.example));
}

// Works on the digits, since a double would make 1.64 ms a picosecond short.
std::int64_t parse(std::string_view text, const Quantity& quantity) {
  const std::string_view number = text.substr(0, text.find_first_not_of("0123456789."));
  const std::size_t point = std::min(number.find('.'), number.size());
  std::string decimals(number.substr(std::min(point + 1, number.size())));
  if ((point == 0 && decimals.empty()) || decimals.find('.') != std::string::npos) {
    refuse(text, quantity,
           fmt::format("write a number without a sign, then a unit, as in {}", quantity.example));
  }
  const Unit unit = parse_unit(text, text.substr(number.size()), quantity);
  if (decimals.find_first_not_of('0', unit.exponent) != std::string::npos) {
    refuse(text, quantity, fmt::format("it is finer than 1 {}", quantity.units.front().name));
  }
  decimals.resize(unit.exponent, '0');
  std::int64_t value = 0;
  for (const char digit : std::string(number.substr(0, point)) + decimals) {
    if (value > (quantity.most - (digit - '0')) / 10) {
      refuse(text, quantity, "the most is " + spell(quantity.most, quantity.units.back()));
    }
    value = value * 10 + (digit - '0');
  }
  return value;
}

}  // namespace

Time parse_time(std::string_view text) {
  return text == "0" ? Time() : Time::from_ps(parse(text, times()));
}

Frequency parse_frequency(std::string_view text) {
  const std::int64_t hz = parse(text, frequencies());
  if (hz == 0) refuse(text, frequencies(), "it must be above zero");
  return Frequency::from_hz(hz);
}

std::string to_string(Time time) {
  const bool in_ns = time == Time() || (time >= 1_us && time < 10_us);
  return spell(time.ps(), in_ns ? Unit{"ns", 3} : unit_for(time.ps(), times()));
}

std::string to_string(Frequency frequency) {
  return spell(frequency.hz(), unit_for(frequency.hz(), frequencies()));
}

std::string timestamp(Time time) { return spell(time.ps(), Unit{"ms", 9}, 6); }

std::ostream& operator<<(std::ostream& stream, Time time) { return stream << to_string(time); }
std::ostream& operator<<(std::ostream& stream, Frequency frequency) {
  return stream << to_string(frequency);
}

}  // namespace lcdcheck
