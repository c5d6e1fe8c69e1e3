#include "tb/demo/socket.h"

#include <stdexcept>

namespace lcdcheck {

std::vector<std::pair<Pin, Socket::Output>> Socket::control_pins(const Board& board) const {
  std::vector<std::pair<Pin, Output>> pins;
  if (board.bus().kind == BusKind::kSerial) {
    pins = {{Pin::kCs, rs_}, {Pin::kSid, rw_}, {Pin::kSclk, e_}};
  } else if (board.bus().kind == BusKind::k8080) {
    pins = {{Pin::kCd, rs_}, {Pin::kWrN, wr_n_}, {Pin::kCeN, cs_[0]}};
    if (board.can_read()) pins.emplace_back(Pin::kRdN, rd_n_);
  } else {
    pins = {{Pin::kE, e_}, {Pin::kRs, rs_}};
    if (board.can_read()) pins.emplace_back(Pin::kRw, rw_);
  }
  const PinSet selects = board.profile.select_pins();
  for (const auto& [pin, output] :
       {std::pair{Pin::kCs1, cs_[0]}, {Pin::kCs2, cs_[1]}, {Pin::kCs3, cs_[2]}}) {
    if ((selects & set_of(pin)) != 0) pins.emplace_back(pin, output);
  }
  if (board.profile.has(Figure::kReset)) pins.emplace_back(Pin::kRstN, rst_n_);
  return pins;
}

void Socket::plug(const Board& board, CheckSetup setup, Observer* observer) {
  Channels channels;
  summary_.clear();
  for (const auto& [pin, output] : control_pins(board)) {
    channels.pins.emplace_back(pin, output.signal);
    summary_.push_back(std::string(name_of(pin)) + "=" + output.port);
  }
  if (board.bus().parallel()) {
    const bool four_wires = board.link == Link::kFourBit;
    const std::string bits = four_wires ? "[7:4]" : "";
    channels.db = &db_;
    channels.db_pins = four_wires ? kDbHighPins : kDbPins;
    summary_.insert(summary_.end(),
                    {"db=lcd_db_o" + bits, "db_in=lcd_db_i" + bits, "db_oe=lcd_db_oe_o"});
  }
  setup.wiring = channels.wiring();
  module_.emplace(setup, channels, observer);
}

Result Socket::result() {
  if (!module_) throw std::logic_error("no module is plugged in");
  return module_->result();
}

}  // namespace lcdcheck
