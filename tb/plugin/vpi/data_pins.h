#pragma once

#include <array>
#include <optional>

#include "tb/plugin/vpi/calls.h"

namespace lcdcheck::vpi {

/// Pins as lcdcheck_step takes them.
struct Levels {
  int aval = 0;
  int bval = 0;

  /// `logic` is vpi0, vpi1, vpiZ or vpiX.
  void add(int pin, int logic) {
    if (logic == vpi1 || logic == vpiX) aval |= pin;
    if (logic == vpiZ || logic == vpiX) bval |= pin;
  }
  bool operator!=(const Levels& other) const { return aval != other.aval || bval != other.bval; }
};

/// DB, as a net that the module shares with the master.
///
/// The module's X is only as strong as a pull-up, so that a master which drives then shows through
/// it. Against valid data, a master shows as X or as one driver more.
class DataPins {
 public:
  /// The variables `data` and `unsure` drive `net`, the second with pull strength.
  DataPins(vpiHandle net, vpiHandle data, vpiHandle unsure);

  /// The module's answer that is on the net.
  int shown() const { return shown_; }
  void show(int answer);

  /// Adds DB as it would be without the module, and whether the master drives it.
  void sample(Levels& levels);

 private:
  unsigned drivers_of(int bit) const;

  vpiHandle net_;
  vpiHandle data_;
  vpiHandle unsure_;
  int width_;
  int shown_ = 0;
  /// How many drivers each bit had in this read, while the master was seen not to be one.
  std::array<std::optional<unsigned>, 8> quiet_drivers_{};
};

}  // namespace lcdcheck::vpi
