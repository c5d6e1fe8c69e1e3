#include <algorithm>
#include <string>

#include "lcdcheck/error.h"
#include "tb/host/drivers/driver.h"

namespace lcdcheck {
namespace {

/// With the 8x8 font. Text is at address 0, and graphics follow it.
class T6963cDriver : public Driver {
 public:
  explicit T6963cDriver(Port& port)
      : port_(port),
        area_(port.board().profile.columns / 8),
        graphic_home_(area_ * port.board().profile.rows / 8) {
    const Profile& profile = port.board().profile;
    const std::size_t needed = graphic_home_ + area_ * profile.rows;
    if (needed > profile.ram_bytes) {
      throw Error("text and graphics on this glass take " + std::to_string(needed) +
                  " bytes of RAM; raise the profile's ram-bytes");
    }
  }

  void start() override {
    BusConfig config{BusConfig::Mode::k8080};
    config.command_high = true;
    config.cs_idle = 1;  // /CE
    port_.configure(config);
    port_.select(1);
    port_.pulse_reset(std::max(port_.limit(Figure::kPowerOnReset), port_.limit(Figure::kReset)));
    check_status(kCommandAndDataReady);
    set_word(kSetTextHome, 0);
    set_word(kSetTextArea, area_);
    set_word(kSetGraphicHome, graphic_home_);
    set_word(kSetGraphicArea, area_);
    port_.command(kXorMode);
    port_.command(kTextAndGraphicsOn);
  }

  void write(Place place, const Bytes& data) override {
    enter_auto_mode(place, kAutoWrite, kAutoWriteReady);
    port_.write(data);
    leave_auto_mode();
  }

  Bytes read(Place place, std::size_t count) override {
    enter_auto_mode(place, kAutoRead, kAutoReadReady);
    Bytes data = port_.read(count);
    leave_auto_mode();
    return data;
  }

 private:
  static constexpr int kSetAddressPointer = 0x24;
  static constexpr int kSetTextHome = 0x40;
  static constexpr int kSetTextArea = 0x41;
  static constexpr int kSetGraphicHome = 0x42;
  static constexpr int kSetGraphicArea = 0x43;
  static constexpr int kXorMode = 0x81;
  static constexpr int kTextAndGraphicsOn = 0x9C;
  static constexpr int kAutoWrite = 0xB0;
  static constexpr int kAutoRead = 0xB1;
  static constexpr int kAutoReset = 0xB2;
  // STA0 to STA3: Toshiba T6963C, p. 9.
  static constexpr int kCommandAndDataReady = 0x03;
  static constexpr int kAutoReadReady = 0x04;
  static constexpr int kAutoWriteReady = 0x08;

  void check_status(int bits) { port_.poll_until(bits, bits); }

  void set_word(int command, int word) {
    port_.write({static_cast<std::uint8_t>(word), static_cast<std::uint8_t>(word >> 8)});
    port_.command(command);
  }

  void enter_auto_mode(Place place, int command, int ready_bit) {
    const int home = place.memory == Memory::kGraphics ? graphic_home_ : 0;
    set_word(kSetAddressPointer, home + place.row * area_ + place.column);
    port_.command(command);
    check_status(ready_bit);
  }

  void leave_auto_mode() {
    port_.command(kAutoReset);
    check_status(kCommandAndDataReady);
  }

  Port& port_;
  int area_;
  int graphic_home_;
};

}  // namespace

std::unique_ptr<Driver> t6963c_driver(Port& port) { return std::make_unique<T6963cDriver>(port); }

}  // namespace lcdcheck
