#include "tests/rtl/socket.h"

#include <stdexcept>

namespace lcdcheck {

void Socket::plug(const Board& board, CheckSetup setup) {
  Channels channels;
  for (const auto& [pin, port] : board.control_pins())
    channels.pins.emplace_back(pin, outputs_.at(port));
  if (board.bus().parallel()) {
    channels.db = &db_;
    channels.db_pins = board.link == LCD_MASTER_4_BIT ? kDbHighPins : kDbPins;
  }
  setup.wiring = channels.wiring();
  module_.emplace(setup, channels, nullptr);
}

Result Socket::result() {
  if (!module_) throw std::logic_error("no module is plugged in");
  return module_->result();
}

}  // namespace lcdcheck
