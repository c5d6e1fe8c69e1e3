#include "models/chips/character/modes.h"

#include <fmt/format.h>

namespace lcdcheck {

std::string EntryMode::explain(std::uint32_t code) {
  const EntryMode mode = from(code);
  return fmt::format("{}{}", mode.increment ? "increment" : "decrement",
                     mode.shift ? ", shift the display" : "");
}

std::string DisplayControl::explain(std::uint32_t code) {
  const DisplayControl control = from(code);
  return fmt::format("display {}{}{}", control.on ? "on" : "off", control.cursor ? ", cursor" : "",
                     control.blink ? ", blink" : "");
}

std::string Shift::explain(std::uint32_t code) {
  const Shift shift = from(code);
  return fmt::format("{} {}", shift.display ? "display" : "cursor", shift.right ? "right" : "left");
}

std::string explain_address(std::uint32_t address) { return fmt::format("0x{:02X}", address); }
std::string explain_cgram_address(std::uint32_t code) { return explain_address(code & 0x3F); }
std::string explain_ddram_address(std::uint32_t code) { return explain_address(code & 0x7F); }

std::string explain_status(std::uint32_t status) {
  return (status & 0x80) != 0 ? "busy" : "ready, address " + explain_address(status);
}

}  // namespace lcdcheck
