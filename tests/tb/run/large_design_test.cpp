#include <fmt/format.h>

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

// Its C++ is enough to be shared out. A word from a file passes down a line of registers to be
// printed, and a free-running one beside them gives Verilator's lint something to say.
TEST(LargeDesign, RunsFromSeveralUnitsAndAlikeFromTheCache) {
  constexpr int kStages = 2100;
  const ScratchFolder folder;
  std::string verilog = fmt::format(R"(module top(input clk, output e, rs, output [7:0] db);
    reg [15:0] rom [0:0], spare = 1;
    initial $readmemh("{}", rom);
    always @(posedge clk)
      spare <= {{spare, spare[15] ^ spare[3]}};
    wire [15:0] stage_0 = rom[0];
  )",
                                    folder.write("rom.hex", "1000"));
  for (int stage = 1; stage <= kStages; ++stage) {
    verilog += fmt::format(
        "reg [15:0] stage_{0} = 0; always @(posedge clk) stage_{0} <= stage_{1} + 16'd1;\n", stage,
        stage - 1);
  }
  verilog += fmt::format("final $display(\"%0d\", stage_{});\nendmodule\n", kStages);
  const auto command = command_of({"run", folder.write("top.v", verilog)},
                                  "--lcd hd44780 --clock clk=1MHz --for 3ms");
  const Exit cold = run_lcdcheck(command);
  EXPECT_THAT(cold, Exits(1, fmt::format("design: {}\n", 0x1000 + kStages)));
  EXPECT_THAT(cold, Exits(1, "Verilator gave 1 warning (WIDTH"));
  EXPECT_EQ(run_lcdcheck(command).output, cold.output);
}

}  // namespace
}  // namespace lcdcheck
