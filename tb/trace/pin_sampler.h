#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "tb/pins/pin_map.h"
#include "waves/read/waveform.h"

namespace lcdcheck {

/// Gathers a waveform's values into one event for each timestamp at which a pin changed.
class PinSampler : public Listener {
 public:
  PinSampler(const Declarations& declarations, const PinMap& map,
             std::function<void(const PinEvent&)> on_event, std::function<void()> on_gap);

  /// The nets that it needs to be told of.
  std::vector<bool> wanted() const;

  void on_value(Time time, std::size_t net, std::string_view value) override;
  void on_gap() override;

  /// Of the last value, which may be one of several.
  Time last_time() const { return last_time_; }

  /// Closes the last timestamp. Like on_value(), it throws Error if the map's twins differ.
  void finish();

 private:
  /// One bit of a net, and the level that it last had.
  struct Tap {
    PinSource source;
    Level level;
  };

  void add_tap(const PinSource& source, const Declarations& declarations);
  Level level_of(std::size_t tap) const { return taps_[tap].level; }
  Pins current_pins() const;
  Level level_of_line(Pin line) const;
  void resolve_split_bus(Pins& pins) const;
  void check_twins(Time now) const;

  const PinMap& map_;
  std::function<void(const PinEvent&)> on_event_;
  std::function<void()> on_gap_;
  std::vector<Tap> taps_;
  std::vector<std::vector<std::size_t>> taps_of_net_;
  bool sda_is_output_only_ = false;
  bool db_is_output_only_ = false;

  Time last_time_;
  bool open_ = false;  ///< Whether there are values of that time.
  std::optional<Pins> told_;
};

}  // namespace lcdcheck
