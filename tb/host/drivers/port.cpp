#include "tb/host/drivers/port.h"

#include <algorithm>

#include "lcdcheck/error.h"
#include "models/core/units.h"
#include "tb/host/drivers/timing.h"

namespace lcdcheck {

Port::Port(Registers& registers, const Board& board) : registers_(registers), board_(board) {
  const Time usual = std::max(limit(Figure::kExecute), limit(Figure::kExecuteData));
  const Time longest = std::max({usual, limit(Figure::kExecuteClear), limit(Figure::kExecuteHome)});
  if (board.clock.cycles_for(longest) > kLongestTimer) {
    throw Error("the reference master waits up to " + to_string(board.clock.cycles(kLongestTimer)) +
                " for a module, and this one needs " + to_string(longest) +
                "; check the units of the profile's execution times");
  }
  program(registers, shortest_timing(board));
  registers.write(Register::kPoll, 0);
  registers.write(Register::kWait, board.clock.cycles_for(usual));
  registers.write(Register::kTimeout, std::min(board.clock.cycles_for(longest * 4), kLongestTimer));
}

void Port::poll_until(std::uint8_t mask, std::uint8_t value) {
  if (!board_.can_read()) return;
  registers_.write(Register::kPoll, value << 8 | mask);
  if (polling_) return;
  polling_ = true;
  // Waiting out most of the quickest instruction keeps the bus quiet while polls are in vain.
  const Time quickest = std::min(limit(Figure::kExecute), limit(Figure::kExecuteData));
  registers_.write(Register::kWait, board_.clock.cycles_for(quickest * 7 / 8));
}

void Port::slow_command(std::uint8_t code, Figure execution) {
  command(code);
  if (!polling_) delay(limit(execution));
}

void Port::write(const Bytes& data) {
  for (const std::uint8_t byte : data) registers_.write(Register::kData, byte);
}

Bytes Port::read(std::size_t count) {
  Bytes data(count);
  for (std::uint8_t& byte : data) byte = registers_.read(Register::kData);
  return data;
}

void Port::delay(Time time) {
  for (std::int64_t left = board_.clock.cycles_for(time); left > 0; left -= kLongestTimer) {
    registers_.write(Register::kDelay, std::min(left, kLongestTimer));
  }
}

void Port::await_power_on() { delay(limit(Figure::kPowerOn) - board_.powered_for); }

void Port::pulse_reset(Time width) {
  registers_.write(Register::kReset, 1);
  delay(width);
  registers_.write(Register::kReset, 0);
}

void Port::flush() {
  registers_.write(Register::kDelay, 0);
  if ((registers_.read(Register::kStatus) & kStatusTimedOut) != 0) {
    throw BusError("the module did not become ready");
  }
}

}  // namespace lcdcheck
