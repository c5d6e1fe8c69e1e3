#include "tb/trace/pin_sampler.h"

#include "lcdcheck/error.h"
#include "models/core/units.h"
#include "tb/pins/pin_names.h"

namespace lcdcheck {
namespace {

// The taps are those of PinMap::pins, inputs and enables, and then two for each pair of twins.
constexpr std::size_t kFirstInputTap = kPinCount;
constexpr std::size_t kFirstEnableTap = kFirstInputTap + kPinCount;
constexpr std::size_t kFirstTwinTap = kFirstEnableTap + kPinCount;

bool is_determinate(Level level) { return level == Level::kLow || level == Level::kHigh; }

/// As a NOT gate has it.
Level inverse(Level level) {
  if (!is_determinate(level)) return Level::kUnknown;
  return level == Level::kLow ? Level::kHigh : Level::kLow;
}

/// As an OR gate has it.
Level either(Level a, Level b) {
  if (a == Level::kHigh || b == Level::kHigh) return Level::kHigh;
  return a == Level::kLow && b == Level::kLow ? Level::kLow : Level::kUnknown;
}

}  // namespace

PinSampler::PinSampler(const Declarations& declarations, const PinMap& map,
                       std::function<void(const PinEvent&)> on_event, std::function<void()> on_gap)
    : map_(map),
      on_event_(std::move(on_event)),
      on_gap_(std::move(on_gap)),
      taps_of_net_(declarations.nets) {
  for (const PinSource& source : map.pins) add_tap(source, declarations);
  for (const PinSource& source : map.inputs) add_tap(source, declarations);
  for (const PinSource& source : map.enables) add_tap(source, declarations);
  for (const Twins& twins : map.twins) {
    add_tap(twins.used, declarations);
    add_tap(twins.other, declarations);
  }
  if (map[Pin::kDb7].kind == PinSource::Kind::kSignal) {
    const auto name = read_pin_name(declarations.signals[map[Pin::kDb7].signal], set_of(Pin::kDb0));
    db_is_output_only_ = map.inputs[7].kind != PinSource::Kind::kAbsent ||
                         (name && name->direction == Signal::Direction::kOutput);
  }
  if (map[Pin::kSda].kind == PinSource::Kind::kSignal) {
    const auto name = read_pin_name(declarations.signals[map[Pin::kSda].signal], set_of(Pin::kSda));
    sda_is_output_only_ = name && name->direction == Signal::Direction::kOutput;
  }
}

void PinSampler::add_tap(const PinSource& source, const Declarations& declarations) {
  Level level = Level::kFloating;
  if (source.kind == PinSource::Kind::kLow) level = Level::kLow;
  if (source.kind == PinSource::Kind::kHigh) level = Level::kHigh;
  if (source.kind == PinSource::Kind::kSignal) {
    level = Level::kUnknown;
    taps_of_net_[declarations.signals[source.signal].net].push_back(taps_.size());
  }
  taps_.push_back({source, level});
}

std::vector<bool> PinSampler::wanted() const {
  std::vector<bool> nets;
  nets.reserve(taps_of_net_.size());
  for (const auto& taps : taps_of_net_) nets.push_back(!taps.empty());
  return nets;
}

void PinSampler::on_value(Time time, std::size_t net, std::string_view value) {
  if (time != last_time_) finish();
  last_time_ = time;
  open_ = true;
  for (const std::size_t index : taps_of_net_[net]) {
    Tap& tap = taps_[index];
    const Level level = level_in(value, tap.source.offset);
    tap.level = tap.source.inverted ? inverse(level) : level;
  }
}

void PinSampler::on_gap() {
  finish();
  open_ = false;
  told_.reset();
  on_gap_();
}

void PinSampler::finish() {
  if (!open_) return;
  check_twins(last_time_);
  const Pins pins = current_pins();
  if (pins != told_) on_event_({last_time_, pins});
  told_ = pins;
}

Pins PinSampler::current_pins() const {
  Pins pins;
  for (int pin = 0; pin < kPinCount; ++pin) pins.set(static_cast<Pin>(pin), level_of(pin));
  const auto any_enable = [&](std::size_t first) {
    Level level = Level::kLow;
    for (std::size_t bit = 0; bit < 4; ++bit) level = either(level, level_of(first + bit));
    return level;
  };
  if (map_.wiring.has(Pin::kDbOe)) pins.set(Pin::kDbOe, any_enable(kFirstEnableTap + 4));
  if (map_.wiring.has(Pin::kDbOeLow)) pins.set(Pin::kDbOeLow, any_enable(kFirstEnableTap));
  if (db_is_output_only_) resolve_split_bus(pins);
  if (map_.wiring.has(Pin::kScl)) {
    for (const Pin line : {Pin::kScl, Pin::kSda}) pins.set(line, level_of_line(line));
  }
  return pins;
}

/// An I2C line that the master lets go of has the level that it reads there. Without that the line
/// floats, since the master's side alone cannot show an acknowledge.
Level PinSampler::level_of_line(Pin line) const {
  const auto number = static_cast<std::size_t>(line);
  const Level output = level_of(number);
  const Level enable = level_of(kFirstEnableTap + number);
  const bool has_enable = map_.enable_of(line).kind != PinSource::Kind::kAbsent;
  const bool has_input = map_.input_of(line).kind != PinSource::Kind::kAbsent;
  if (!has_enable && !has_input && !sda_is_output_only_) return output;
  // What the master drives high, no expander can have acknowledged.
  if (!has_input && enable == Level::kHigh) return output;
  if (enable == Level::kLow || output == Level::kHigh) return level_of(kFirstInputTap + number);
  return has_enable && enable != Level::kHigh ? Level::kUnknown : output;
}

/// Where the master does not drive a bit, the wire carries what it reads there, or floats.
void PinSampler::resolve_split_bus(Pins& pins) const {
  const bool has_enable = map_.wiring.has(Pin::kDbOe);
  if (!has_enable && map_.inputs[7].kind == PinSource::Kind::kAbsent) return;
  const bool reading = pins.is_high(Pin::kRw) || pins.is_low(Pin::kRdN);
  for (std::size_t bit = map_.wiring.lowest_db_bit(); bit < 8; ++bit) {
    const Level enable = level_of(kFirstEnableTap + bit);
    if (has_enable ? enable == Level::kLow : reading) {
      pins.set(static_cast<Pin>(bit), level_of(kFirstInputTap + bit));
    } else if (has_enable && enable != Level::kHigh) {
      pins.set(static_cast<Pin>(bit), Level::kUnknown);
    }
  }
}

void PinSampler::check_twins(Time now) const {
  for (std::size_t pair = 0; pair < map_.twins.size(); ++pair) {
    const Level used = level_of(kFirstTwinTap + 2 * pair);
    const Level other = level_of(kFirstTwinTap + 2 * pair + 1);
    if (used != other && is_determinate(used) && is_determinate(other)) {
      throw Error(map_.twins[pair].complaint + "\n  (they first differ at " + timestamp(now) + ")");
    }
  }
}

}  // namespace lcdcheck
