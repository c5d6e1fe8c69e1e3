#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tb/host/drivers/board.h"
#include "tb/host/drivers/registers.h"

namespace lcdcheck {

using Bytes = std::vector<std::uint8_t>;

/// The firmware for lcd_master itself, on which each controller's driver stands.
class Port {
 public:
  /// Programs the board's timing, with a wait after each access and no polling. Both arguments
  /// must outlive the port. Throws Error if the master cannot count that far.
  Port(Registers& registers, const Board& board);

  const Board& board() const { return board_; }

  /// 0 for a figure that the profile does not have.
  Time limit(Figure figure) const {
    return board_.profile.has(figure) ? board_.profile[figure].value : Time();
  }

  void configure(const BusConfig& config) { registers_.write(Register::kConfig, config.word()); }
  void select(unsigned chips) { registers_.write(Register::kSelect, chips); }

  /// From now on an access waits until the status has `value` in the bits of `mask`. Does nothing
  /// on a board that cannot read.
  void poll_until(std::uint8_t mask, std::uint8_t value);

  void command(std::uint8_t code) { registers_.write(Register::kCommand, code); }
  /// Sends a command that takes longer than most.
  void slow_command(std::uint8_t code, Figure execution);
  void write(const Bytes& data);
  Bytes read(std::size_t count);

  /// Keeps the next access back by `time`, on top of any wait. A negative time is none.
  void delay(Time time);
  void await_power_on();
  void pulse_reset(Time width);

  /// Returns when all is sent and waited for. Throws BusError if the last access timed out.
  void flush();

 private:
  Registers& registers_;
  const Board& board_;
  bool polling_ = false;
};

}  // namespace lcdcheck
