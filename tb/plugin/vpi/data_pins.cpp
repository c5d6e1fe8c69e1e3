#include "tb/plugin/vpi/data_pins.h"

#include "lcdcheck/plugin.h"

// Icarus's own, behind $countdrivers. It counts the drivers of 0, 1 and X.
extern "C" void vpip_count_drivers(vpiHandle net, unsigned bit, unsigned counts[4]);

namespace lcdcheck::vpi {

DataPins::DataPins(vpiHandle net, vpiHandle data, vpiHandle unsure)
    : net_(net), data_(data), unsure_(unsure), width_(vpi_get(vpiSize, net)) {}

void DataPins::show(int answer) {
  shown_ = answer;
  std::string data(width_, 'z');
  std::string unsure = data;
  for (int place = 0; place < width_; ++place) {
    const int pin = 0x80 >> place;
    if ((answer >> 8 & pin) == 0) continue;
    if ((answer & LCDCHECK_VALID) == 0) unsure[place] = 'x';
    if ((answer & LCDCHECK_VALID) != 0) data[place] = (answer & pin) != 0 ? '1' : '0';
  }
  // In this order, the net never floats between the two.
  if ((answer & LCDCHECK_VALID) == 0) put_bits(unsure_, unsure);
  put_bits(data_, data);
  put_bits(unsure_, unsure);
  if (answer == 0) quiet_drivers_ = {};
}

unsigned DataPins::drivers_of(int bit) const {
  std::array<unsigned, 4> counts{};
  vpip_count_drivers(net_, bit, counts.data());
  return counts[0] + counts[1] + counts[2];
}

void DataPins::sample(Levels& levels) {
  s_vpi_value value{vpiStrengthVal, {}};
  vpi_get_value(net_, &value);
  for (int bit = 0; bit < width_; ++bit) {
    const int pin = 1 << (8 - width_ + bit);
    const s_vpi_strengthval level = value.value.strength[bit];
    bool driven = (level.s0 | level.s1) >= vpiStrongDrive;
    const bool module_drives = (shown_ >> 8 & pin) != 0;
    if (module_drives && (shown_ & LCDCHECK_VALID) != 0) {
      driven = level.logic != ((shown_ & pin) != 0 ? vpi1 : vpi0) ||
               (quiet_drivers_[bit] && drivers_of(bit) > *quiet_drivers_[bit]);
    } else if (module_drives && !driven) {
      quiet_drivers_[bit] = drivers_of(bit);
    }
    levels.add(pin, module_drives && !driven ? vpiZ : level.logic);
    if (driven) levels.aval |= pin > 0x0F ? LCDCHECK_DRIVES_DB7_4 : LCDCHECK_DRIVES_DB3_0;
  }
}

}  // namespace lcdcheck::vpi
