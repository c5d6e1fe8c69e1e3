#include <algorithm>

#include "tb/host/drivers/driver.h"

namespace lcdcheck {
namespace {

class St7920Driver : public Driver {
 public:
  explicit St7920Driver(Port& port)
      : port_(port), function_set_(port.board().link == Link::kFourBit ? 0x20 : 0x30) {}

  // The SGS12864K0 sheet, section 12. On four wires, the first function set is a lone nibble.
  void start() override {
    const Link link = port_.board().link;
    const Time pause = port_.limit(Figure::kInitFirstWait);
    port_.configure({link == Link::kSerial ? BusConfig::Mode::kSerial : BusConfig::Mode::k6800});
    port_.pulse_reset(port_.limit(Figure::kReset));
    port_.await_power_on();
    port_.command(function_set_);
    if (link == Link::kFourBit) port_.configure({BusConfig::Mode::k6800FourBit});
    for (const int code : {function_set_, kDisplayOn, kDisplayClear}) {
      port_.delay(pause);
      port_.command(code);
    }
    port_.delay(std::max(port_.limit(Figure::kInitClearWait), port_.limit(Figure::kExecuteClear)));
    port_.poll_until(kBusyFlag, 0);
    port_.command(kEntryIncrement);
    // RE and G must not change in one instruction (Sitronix ST7920 V4.0, p. 24).
    use_extended_set(true);
    port_.command(function_set_ | kExtended | kGraphicsOn);
    graphics_ = kGraphicsOn;
  }

  void write(Place place, const Bytes& data) override {
    set_address(place);
    port_.write(data);
  }

  Bytes read(Place place, std::size_t count) override {
    set_address(place);
    port_.read(1);  // The dummy read (p. 22).
    return port_.read(count);
  }

 private:
  static constexpr int kDisplayClear = 0x01;
  static constexpr int kEntryIncrement = 0x06;
  static constexpr int kDisplayOn = 0x0C;
  static constexpr int kExtended = 0x04;
  static constexpr int kGraphicsOn = 0x02;
  static constexpr int kSetCgramAddress = 0x40;
  static constexpr int kSetAddress = 0x80;
  static constexpr int kBusyFlag = 0x80;

  void use_extended_set(bool extended) {
    if (extended == extended_) return;
    extended_ = extended;
    port_.command(function_set_ | (extended ? kExtended : 0) | graphics_);
  }

  // The lower half of a glass with 64 rows is the right half of the chip's 256x32.
  void set_address(Place place) {
    const int word = place.column / 2;
    use_extended_set(place.memory == Memory::kGraphics);
    switch (place.memory) {
      case Memory::kText:
        port_.command(kSetAddress | (place.row % 2 * 16 + place.row / 2 * 8 + word));
        break;
      case Memory::kGlyphs:
        port_.command(kSetCgramAddress | (place.row * 16 + word));
        break;
      case Memory::kGraphics:
        port_.command(kSetAddress | place.row % 32);
        port_.command(kSetAddress | (place.row / 32 * 8 + word));
        break;
    }
  }

  Port& port_;
  int function_set_;
  int graphics_ = 0;
  bool extended_ = false;
};

}  // namespace

std::unique_ptr<Driver> st7920_driver(Port& port) { return std::make_unique<St7920Driver>(port); }

}  // namespace lcdcheck
