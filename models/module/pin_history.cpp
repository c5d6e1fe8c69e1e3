#include "models/module/pin_history.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "models/core/text.h"
#include "models/core/units.h"

namespace lcdcheck {
namespace {

std::string_view word_for(Level level) {
  constexpr std::array<std::string_view, 4> kWords = {"low", "high", "floating", "X"};
  return kWords[static_cast<std::size_t>(level)];
}

}  // namespace

void PinHistory::on_event(PinEvent event) {
  const PinSet changed = std::exchange(pins_, event.pins).changes_to(event.pins);
  if (!std::exchange(begun_, true)) return;
  moved_ |= changed;
  for (PinSet left = changed & ~kDbPins; left != 0; left &= left - 1) {
    const int pin = __builtin_ctzll(left);
    ++changes_[pin];
    last_change_[pin] = event.time;
  }
}

std::string PinHistory::course_of(Pin pin) const {
  const auto at = static_cast<std::size_t>(pin);
  const std::string_view level = word_for(pins_[pin]);
  if (changes_[at] == 0) return fmt::format("stayed {}", level);
  if (changes_[at] == 1) return fmt::format("went {} at {}", level, timestamp(last_change_[at]));
  return fmt::format("changed {} times", changes_[at]);
}

std::string PinHistory::course_of_db(PinSet pins) const {
  const std::vector<Pin> bits = pins_in(pins);
  const auto as_first = [&](Pin pin) { return pins_[pin] == pins_[bits.front()]; };
  if ((moved_ & pins) != 0) return "changed";
  return std::all_of(bits.begin(), bits.end(), as_first) ? course_of(bits.front()) : "stayed still";
}

std::string PinHistory::told(PinSet pins) const {
  std::vector<std::pair<std::string, std::vector<std::string>>> courses;
  const auto add = [&](std::string_view label, const std::string& course) {
    auto alike = std::find_if(courses.begin(), courses.end(),
                              [&](const auto& each) { return each.first == course; });
    if (alike == courses.end()) alike = courses.insert(alike, {course, {}});
    alike->second.emplace_back(label);
  };
  for (const Pin pin : pins_in(pins & ~kDbPins & ~kDbEnablePins))
    add(label_of(pin), course_of(pin));
  if ((pins & kDbPins) != 0) add("DB", course_of_db(pins & kDbPins));

  std::string text;
  for (const auto& [course, labels] : courses) {
    text += (text.empty() ? "" : "; ") + listed(labels, "and") + " " + course;
  }
  return text;
}

}  // namespace lcdcheck
