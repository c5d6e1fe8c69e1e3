#include <algorithm>

#include "tb/host/drivers/driver.h"

namespace lcdcheck {
namespace {

class Hd44780Driver : public Driver {
 public:
  explicit Hd44780Driver(Port& port) : port_(port), profile_(port.board().profile) {}

  // Initializing by instruction: Hitachi HD44780U, pp. 45 and 46.
  void start() override {
    const bool four_bit = port_.board().link == Link::kFourBit;
    port_.await_power_on();
    port_.configure({BusConfig::Mode::k6800});
    port_.command(kFunctionSet | kEightBit);
    // After a warm reset, that strobe may have ended a half-sent instruction such as return home.
    port_.delay(std::max(port_.limit(Figure::kInitFirstWait), port_.limit(Figure::kExecuteHome)));
    port_.command(kFunctionSet | kEightBit);
    port_.delay(port_.limit(Figure::kInitSecondWait));
    port_.command(kFunctionSet | kEightBit);
    if (four_bit) {
      port_.command(kFunctionSet);
      port_.configure({BusConfig::Mode::k6800FourBit});
    }
    // The master strobes straight after the poll that says ready, which is too soon for a KS0066U.
    if (!profile_.has(Figure::kBusyRecovery)) port_.poll_until(kBusyFlag, 0);
    port_.command(kFunctionSet | (four_bit ? 0 : kEightBit) | (profile_.rows > 1 ? kTwoLines : 0));
    port_.command(kDisplayOff);
    port_.slow_command(kClearDisplay, Figure::kExecuteClear);
    port_.command(kEntryIncrement);
    port_.command(kDisplayOn);
  }

  void write(Place place, const Bytes& data) override {
    set_address(place);
    port_.write(data);
  }

  Bytes read(Place place, std::size_t count) override {
    set_address(place);
    return port_.read(count);
  }

 private:
  static constexpr int kClearDisplay = 0x01;
  static constexpr int kEntryIncrement = 0x06;
  static constexpr int kDisplayOff = 0x08;
  static constexpr int kDisplayOn = 0x0C;
  static constexpr int kFunctionSet = 0x20;
  static constexpr int kEightBit = 0x10;
  static constexpr int kTwoLines = 0x08;
  static constexpr int kSetCgramAddress = 0x40;
  static constexpr int kSetDdramAddress = 0x80;
  static constexpr int kBusyFlag = 0x80;

  // The third and fourth rows carry on where the first and second end.
  void set_address(Place place) {
    const int text_row = place.row % 2 * 0x40 + place.row / 2 * profile_.columns;
    port_.command(place.memory == Memory::kGlyphs
                      ? kSetCgramAddress | (place.row * 8 + place.column)
                      : kSetDdramAddress | (text_row + place.column));
  }

  Port& port_;
  const Profile& profile_;
};

}  // namespace

std::unique_ptr<Driver> hd44780_driver(Port& port) { return std::make_unique<Hd44780Driver>(port); }

}  // namespace lcdcheck
