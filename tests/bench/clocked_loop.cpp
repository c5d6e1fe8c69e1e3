// The textbook wiring: a Verilator --sc model on an sc_clock, with no module on its pins.
// usage: clocked_loop CYCLES
#include <cstdint>
#include <string>
#include <systemc>

#include "Vmaster.h"

int sc_main(int argc, char* argv[]) {
  if (argc != 2) return 2;
  const sc_core::sc_time period(20, sc_core::SC_NS);
  sc_core::sc_clock clock("clock", period);
  sc_core::sc_signal<bool> e;
  sc_core::sc_signal<bool> rs;
  sc_core::sc_signal<std::uint32_t> db;

  Vmaster master("master");
  master.clk_i(clock);
  master.lcd_e_o(e);
  master.lcd_rs_o(rs);
  master.lcd_db_o(db);
  sc_core::sc_start(period * std::stod(argv[1]));
  master.final();
  return 0;
}
