#include "tb/rig/stimulus.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/core/units.h"

namespace lcdcheck {
namespace {

constexpr int kResetCycles = 16;
constexpr std::int64_t kFastestClockHz = 10'000'000'000;

/// "PORT=VALUE", then perhaps a separator and a time.
struct Assignment {
  InputBits bits;
  std::string value;
  std::optional<Time> time;
};

Assignment parse_assignment(const std::string& text, char separator, const char* form,
                            const TopModule& top) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos) throw Error(std::string("expected ") + form);
  Assignment assignment{find_input(top, text.substr(0, equals)), text.substr(equals + 1), {}};
  if (const std::size_t at = assignment.value.find(separator); at != std::string::npos) {
    assignment.time = parse_time(assignment.value.substr(at + 1));
    assignment.value.resize(at);
  }
  return assignment;
}

void require_no_clock(const InputBits& bits, const Stimulus& stimulus) {
  for (const Stimulus::Clock& clock : stimulus.clocks) {
    if (clock.bit.overlaps(bits)) throw Error(in_quotes(clock.bit.name) + " is already a clock");
  }
}

class StimulusReader {
 public:
  explicit StimulusReader(const TopModule& top) : top_(top) {}

  void add_clock(const std::string& text) {
    const Assignment clock = parse_assignment(text, '\0', "PORT=FREQ, as in clk=50MHz", top_);
    require_one_free_bit(clock.bits);
    const Frequency frequency = parse_frequency(clock.value);
    if (frequency.hz() > kFastestClockHz) throw Error("a clock can be 10 GHz at most");
    stimulus_.clocks.push_back({clock.bits, frequency});
  }

  void add_reset(const std::string& text) {
    const char* form = "PORT=LEVEL[:TIME] with the active level, as in rst_n=0 or reset=1:2us";
    const Assignment reset = parse_assignment(text, ':', form, top_);
    if (reset.value != "0" && reset.value != "1") throw Error(std::string("expected ") + form);
    require_one_free_bit(reset.bits);
    if (reset.time == Time()) throw Error("a reset must last longer than 0");
    const std::size_t input = stimulus_.input_for(reset.bits);
    const bool active = reset.value == "1";
    stimulus_.resets.push_back({input, active, reset.time.has_value()});
    add_change({Time(), input, active ? 1U : 0U});
    add_change({reset.time ? *reset.time : usual_reset_time(), input, active ? 0U : 1U});
  }

  void add_input(const std::string& text) {
    const Assignment set =
        parse_assignment(text, '@', "PORT=VALUE[@TIME], as in start=1@20ms", top_);
    const std::size_t input = stimulus_.input_for(set.bits);
    const std::uint64_t value = parse_number(set.value);
    require_fit(value, set.bits);
    add_change({set.time.value_or(Time()), input, value});
  }

  Stimulus finish() {
    std::stable_sort(stimulus_.changes.begin(), stimulus_.changes.end(),
                     [](const auto& a, const auto& b) { return a.time < b.time; });
    return stimulus_;
  }

 private:
  void require_one_free_bit(const InputBits& bits) const {
    require_no_clock(bits, stimulus_);
    if (bits.width == 1) return;
    const Signal& port = top_.ports[bits.port];
    throw Error(fmt::format("{} has {} bits; select one, as in '{}[{}]'", in_quotes(bits.name),
                            bits.width, printable(port.path()), port.right));
  }

  void add_change(const Stimulus::Change& change) {
    for (const Stimulus::Change& other : stimulus_.changes) {
      if (other.input == change.input && other.time == change.time && other.value != change.value) {
        throw Error("the port is given two values at " + to_string(change.time));
      }
    }
    stimulus_.changes.push_back(change);
  }

  // Of the slowest clock, so that every part of the design sees the reset.
  Time usual_reset_time() const {
    if (stimulus_.clocks.empty())
      throw Error("with no --clock, say how long it lasts: PORT=LEVEL:1us");
    Time time;
    for (const Stimulus::Clock& clock : stimulus_.clocks) {
      time = std::max(time, clock.frequency.cycles(kResetCycles));
    }
    return time;
  }

  const TopModule& top_;
  Stimulus stimulus_;
};

}  // namespace

std::size_t Stimulus::input_for(const InputBits& bits) {
  require_no_clock(bits, *this);
  for (std::size_t input = 0; input < inputs.size(); ++input) {
    const InputBits& other = inputs[input];
    if (!other.overlaps(bits)) continue;
    if (other.offset == bits.offset && other.width == bits.width) return input;
    throw Error(
        fmt::format("it overlaps {}; select the same bits, or others", in_quotes(other.name)));
  }
  inputs.push_back(bits);
  return inputs.size() - 1;
}

bool Stimulus::drives(const InputBits& bits) const {
  return std::any_of(inputs.begin(), inputs.end(),
                     [&](const InputBits& input) { return input.overlaps(bits); }) ||
         std::any_of(clocks.begin(), clocks.end(),
                     [&](const Clock& clock) { return clock.bit.overlaps(bits); });
}

std::size_t Stimulus::release_of(const Reset& reset) const {
  const auto ends_it = [&](const Change& change) {
    return change.input == reset.input && change.time > Time();
  };
  return std::find_if(changes.begin(), changes.end(), ends_it) - changes.begin();
}

Time Stimulus::end_of_reset() const {
  Time end;
  for (const Reset& reset : resets) end = std::max(end, changes[release_of(reset)].time);
  return end;
}

Stimulus stimulus_for(const StimulusOptions& options, const TopModule& top) {
  StimulusReader reader(top);
  const auto read = [&](const char* option, const std::vector<std::string>& texts, auto add) {
    for (const std::string& text : texts) {
      try {
        (reader.*add)(text);
      } catch (const Error& error) {
        throw Error(fmt::format("{} {}: {}", option, in_quotes(text), error.what()));
      }
    }
  };
  read("--clock", options.clocks, &StimulusReader::add_clock);
  read("--reset", options.resets, &StimulusReader::add_reset);
  read("--set", options.inputs, &StimulusReader::add_input);
  return reader.finish();
}

std::vector<const Signal*> idle_inputs(const TopModule& top, const Stimulus& stimulus,
                                       const PinMap& pins) {
  std::vector<bool> driven(top.ports.size());
  for (const Stimulus::Clock& clock : stimulus.clocks) driven[clock.bit.port] = true;
  for (const InputBits& bits : stimulus.inputs) driven[bits.port] = true;
  for (const PinSource& source : pins.db_in) {
    // In a testbench, db_in is not on a port.
    const bool on_port = source.kind == PinSource::Kind::kSignal && source.signal < driven.size();
    if (on_port) driven[source.signal] = true;
  }
  std::vector<const Signal*> idle;
  for (std::size_t i = 0; i < top.ports.size(); ++i) {
    const Signal& port = top.ports[i];
    if (port.direction == Signal::Direction::kInput && port.logic && !driven[i])
      idle.push_back(&port);
  }
  return idle;
}

}  // namespace lcdcheck
