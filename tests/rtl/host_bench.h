#pragma once

#include <Vlcd_master.h>

#include "lcdcheck/bridge.h"
#include "tests/rtl/firmware.h"
#include "tests/rtl/socket.h"

namespace lcdcheck {

/// The Verilated lcd_master between a Wishbone host and a module. A register access simulates
/// until the master answers it. Make it before the kernel first runs.
class HostBench : public Registers {
 public:
  HostBench();

  /// Resets the master, starts the board's clock, and gives power to a new module.
  void power_up(const Board& board, const CheckSetup& setup);

  std::uint32_t read(std::uint32_t address) override { return access(address, false, 0); }
  void write(std::uint32_t address, std::uint32_t value) override { access(address, true, value); }

  Vlcd_master& master() { return master_; }
  Bridge& bridge() { return bridge_; }
  Socket& socket() { return socket_; }

 private:
  /// Keeps Verilator from starting a thread for each core.
  struct OneThread : VerilatedContext {
    OneThread() { threads(1); }
  };

  std::uint32_t access(std::uint32_t address, bool write, std::uint32_t value);

  OneThread context_;
  Vlcd_master master_;
  Bridge bridge_;
  Socket socket_;
  Time longest_stall_;
};

}  // namespace lcdcheck
