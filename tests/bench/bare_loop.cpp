// The peer that nothing should beat: a Verilated master with no module on its pins.
// usage: bare_loop CYCLES
#include <cstdint>
#include <string>

#include "Vmaster.h"

int main(int argc, char* argv[]) {
  if (argc != 2) return 2;
  Vmaster master;
  for (std::int64_t left = std::stoll(argv[1]); left > 0; --left) {
    master.clk_i = 0;
    master.eval();
    master.clk_i = 1;
    master.eval();
  }
  master.final();
  return 0;
}
