#include <algorithm>

#include "lcdcheck/error.h"
#include "tb/host/drivers/driver.h"

namespace lcdcheck {
namespace {

/// The levels of CS3 to CS1, as lcd_cs_o has them, that select just the chips in `wanted`.
std::optional<unsigned> levels_for(const Profile& profile, unsigned wanted) {
  for (unsigned levels = 0; levels < 8; ++levels) {
    const PinSet high = levels << static_cast<int>(Pin::kCs1);
    unsigned chips = 0;
    for (std::size_t chip = 0; chip < profile.selects.size(); ++chip) {
      const ChipSelect select = profile.selects[chip];
      if ((high & select.pins) == select.high) chips |= 1U << chip;
    }
    if (chips == wanted) return levels;
  }
  return std::nullopt;
}

class Ks0108Driver : public Driver {
 public:
  explicit Ks0108Driver(Port& port) : port_(port) {
    const Profile& profile = port.board().profile;
    config_.cs_idle = levels_for(profile, 0).value_or(0);
    for (std::size_t chip = 0; chip < profile.selects.size(); ++chip) {
      const std::optional<unsigned> levels = levels_for(profile, 1U << chip);
      if (!levels) throw Error("the profile's selects must let each chip be selected alone");
      const unsigned pins = *levels ^ config_.cs_idle;
      if (pins == 0 || (pins & (pins - 1)) != 0) config_.cs_coded = true;
      chips_.push_back(pins);
      all_chips_ |= pins;
    }
    if (levels_for(profile, (1U << chips_.size()) - 1) != (all_chips_ ^ config_.cs_idle)) {
      config_.cs_coded = true;
    }
  }

  void start() override {
    port_.configure(config_);
    port_.pulse_reset(port_.limit(Figure::kReset));
    port_.poll_until(kBusy | kInReset, 0);
    for (const unsigned chips : config_.cs_coded ? chips_ : std::vector{all_chips_}) {
      port_.select(chips);
      port_.command(kStartLine);
      port_.command(kDisplayOn);
    }
  }

  void write(Place place, const Bytes& data) override {
    for (auto next = data.begin(); next != data.end();) {
      const int count = set_address(place, data.end() - next);
      port_.write({next, next + count});
      next += count;
      place.column += count;
    }
  }

  Bytes read(Place place, std::size_t count) override {
    Bytes data;
    while (data.size() < count) {
      const int part = set_address(place, count - data.size());
      // Each read gives the byte that the one before fetched (Samsung KS0108B, p. 11).
      const Bytes late = port_.read(part + 1);
      data.insert(data.end(), late.begin() + 1, late.end());
      place.column += part;
    }
    return data;
  }

 private:
  static constexpr int kChipColumns = 64;
  static constexpr int kDisplayOn = 0x3F;
  static constexpr int kSetAddress = 0x40;
  static constexpr int kSetPage = 0xB8;
  static constexpr int kStartLine = 0xC0;
  static constexpr int kBusy = 0x80;
  static constexpr int kInReset = 0x10;

  /// Tells how many of `count` bytes lie in the chip that it selected.
  int set_address(Place place, int count) {
    const int column = place.column % kChipColumns;
    port_.select(chips_.at(place.column / kChipColumns));
    port_.command(kSetPage | place.row);
    port_.command(kSetAddress | column);
    return std::min(count, kChipColumns - column);
  }

  Port& port_;
  BusConfig config_;
  std::vector<unsigned> chips_;  ///< SELECT for each chip, from the left.
  unsigned all_chips_ = 0;
};

}  // namespace

std::unique_ptr<Driver> ks0108_driver(Port& port) { return std::make_unique<Ks0108Driver>(port); }

}  // namespace lcdcheck
