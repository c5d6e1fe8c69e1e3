#include "tb/host/drivers/driver.h"

namespace lcdcheck {

std::unique_ptr<Driver> driver_for(Port& port) {
  switch (port.board().profile.chip) {
    case ChipKind::kHd44780:
      return hd44780_driver(port);
    case ChipKind::kSt7920:
      return st7920_driver(port);
    case ChipKind::kKs0108:
      return ks0108_driver(port);
    case ChipKind::kT6963c:
      return t6963c_driver(port);
  }
  return nullptr;
}

}  // namespace lcdcheck
