#include "tests/rtl/firmware.h"

#include <map>

namespace lcdcheck {
namespace {

Registers* drivers_registers = nullptr;

struct Memo : Registers {
  std::uint32_t read(std::uint32_t address) override { return values[address]; }
  void write(std::uint32_t address, std::uint32_t value) override { values[address] = value; }

  std::map<std::uint32_t, std::uint32_t> values;
};

}  // namespace

MasterDriver::MasterDriver(Registers& registers, const Board& board) : module_(board.module()) {
  drivers_registers = &registers;
  lcd_.read = [](std::uint32_t address) { return drivers_registers->read(address); };
  lcd_.write = [](std::uint32_t address, std::uint32_t value) {
    drivers_registers->write(address, value);
  };
  lcd_.clock_hz = board.clock.hz();
  lcd_.module = &module_;
  lcd_.link = board.link;
  lcd_.write_only = board.write_only;
}

void MasterDriver::write(Place place, const Bytes& data) {
  lcd_master_write(&lcd_, place.memory, place.row, place.column, data.data(), data.size());
}

Bytes MasterDriver::read(Place place, std::size_t count) {
  Bytes data(count);
  lcd_master_read(&lcd_, place.memory, place.row, place.column, data.data(), count);
  return data;
}

void MasterDriver::flush() {
  if (!lcd_master_flush(&lcd_)) throw BusError("the module did not become ready");
}

Timing shortest_timing(const Board& board) {
  Memo memo;
  MasterDriver(memo, board).start();
  return {memo.read(LCD_MASTER_SETUP),      memo.read(LCD_MASTER_WRITE_PULSE),
          memo.read(LCD_MASTER_WRITE_HOLD), memo.read(LCD_MASTER_READ_PULSE),
          memo.read(LCD_MASTER_READ_HOLD),  memo.read(LCD_MASTER_CYCLE)};
}

void program(Registers& registers, const Timing& timing) {
  registers.write(LCD_MASTER_SETUP, timing.setup);
  registers.write(LCD_MASTER_WRITE_PULSE, timing.write_pulse);
  registers.write(LCD_MASTER_WRITE_HOLD, timing.write_hold);
  registers.write(LCD_MASTER_READ_PULSE, timing.read_pulse);
  registers.write(LCD_MASTER_READ_HOLD, timing.read_hold);
  registers.write(LCD_MASTER_CYCLE, timing.cycle);
}

}  // namespace lcdcheck
