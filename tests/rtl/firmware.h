#pragma once

#include <lcd_master_regs.h>

#include <cstdint>
#include <stdexcept>

#include "tb/demo/board.h"
#include "tb/demo/scene.h"

namespace lcdcheck {

/// The master refused an access, or the module did not become ready for one.
class BusError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The master as firmware sees it. An access returns when it is acknowledged, or throws BusError.
class Registers {
 public:
  virtual ~Registers() = default;

  virtual std::uint32_t read(std::uint32_t address) = 0;
  virtual void write(std::uint32_t address, std::uint32_t value) = 0;
};

/// The C driver, on `registers`. Only the one that was made last may be used.
class MasterDriver {
 public:
  MasterDriver(Registers& registers, const Board& board);
  MasterDriver(const MasterDriver&) = delete;
  MasterDriver& operator=(const MasterDriver&) = delete;

  bool start() { return lcd_master_start(&lcd_); }
  void write(Place place, const Bytes& data);
  Bytes read(Place place, std::size_t count);
  /// Throws BusError if the last access timed out.
  void flush();

 private:
  lcd_master_module module_;
  lcd_master lcd_{};
};

/// The shape of a strobe, in clock cycles: the registers SETUP to CYCLE.
struct Timing {
  std::int64_t setup = 0;
  std::int64_t write_pulse = 0;
  std::int64_t write_hold = 0;
  std::int64_t read_pulse = 0;
  std::int64_t read_hold = 0;
  std::int64_t cycle = 0;
};

/// What the driver programs for a board.
Timing shortest_timing(const Board& board);

void program(Registers& registers, const Timing& timing);

}  // namespace lcdcheck
