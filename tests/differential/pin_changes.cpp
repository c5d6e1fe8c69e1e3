#include "tests/differential/pin_changes.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "waves/read/waveform.h"

namespace lcdcheck {
namespace {

PinChanges without_repeats(const PinChanges& values) {
  PinChanges changes;
  for (const auto& value : values) {
    if (changes.empty() || changes.rbegin()->second != value.second) changes.insert(value);
  }
  return changes;
}

}  // namespace

PinChanges changes_printed(const std::string& output) {
  PinChanges values;
  std::istringstream lines(output);
  for (std::int64_t time = 0; lines >> time;) lines >> values[time];
  return without_repeats(values);
}

PinChanges changes_dumped(const std::string& file) {
  struct Collector : Listener {
    void on_value(Time time, std::size_t net, std::string_view value) override {
      pins.replace(places.at(net), value.size(), value);
      values[time.ps()] = pins;
    }
    std::map<std::size_t, std::size_t> places;
    std::string pins = std::string(11, '?');
    PinChanges values;
  } collector;
  const std::map<std::string, std::size_t> places = {{"e", 0}, {"rs", 1}, {"rw", 2}, {"db", 3}};
  const auto waveform = open_waveform(file, {});
  std::vector<bool> wanted(waveform->declarations().nets);
  for (const Signal& signal : waveform->declarations().signals) {
    if (places.count(signal.name) == 0) continue;
    wanted[signal.net] = true;
    collector.places[signal.net] = places.at(signal.name);
  }
  waveform->play(wanted, collector);
  return without_repeats(collector.values);
}

std::string first_differing_change(const PinChanges& seen, const PinChanges& expected) {
  const auto text = [](PinChanges::const_iterator change, const PinChanges& all) {
    return change == all.end() ? "none" : fmt::format("{} at {} ps", change->second, change->first);
  };
  const auto [one, other] =
      std::mismatch(seen.begin(), seen.end(), expected.begin(), expected.end());
  if (one == seen.end() && other == expected.end()) return "";
  return fmt::format("change {} of {{E, RS, R/W, DB}} is {}, and in the reference {}",
                     std::distance(seen.begin(), one), text(one, seen), text(other, expected));
}

}  // namespace lcdcheck
