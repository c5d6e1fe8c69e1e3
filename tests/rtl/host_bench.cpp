#include "tests/rtl/host_bench.h"

namespace lcdcheck {

HostBench::HostBench()
    : master_(&context_),
      bridge_(sc_core::sc_gen_unique_name("master"), master_),
      socket_(bridge_, master_) {}

void HostBench::power_up(const Board& board, const CheckSetup& setup) {
  socket_.unplug();
  bridge_.clock(master_.clk_i, board.clock);
  master_.wb_cyc_i = master_.wb_stb_i = 0;
  master_.rst_ni = 0;
  bridge_.run_cycles(2);
  master_.rst_ni = 1;
  socket_.plug(board, setup);
  // A read can wait for a time-out, a wait and another time-out, with their strobes.
  longest_stall_ = board.clock.cycles(4 * LCD_MASTER_LONGEST_TIMER);
}

std::uint32_t HostBench::access(std::uint32_t address, bool write, std::uint32_t value) {
  master_.wb_adr_i = address / 4;
  master_.wb_we_i = write ? 1 : 0;
  master_.wb_dat_i = value;
  master_.wb_cyc_i = master_.wb_stb_i = 1;
  const bool answered = bridge_.run_until(
      [this] { return master_.wb_ack_o != 0 || master_.wb_err_o != 0; }, longest_stall_);
  const bool acknowledged = master_.wb_ack_o != 0;
  const std::uint32_t data = master_.wb_dat_o;
  bridge_.run_cycles(1);  // A host takes the answer at the next clock edge.
  master_.wb_cyc_i = master_.wb_stb_i = 0;
  if (!answered) throw BusError("the master did not answer");
  if (!acknowledged) throw BusError("the master answered with a bus error");
  return data;
}

}  // namespace lcdcheck
