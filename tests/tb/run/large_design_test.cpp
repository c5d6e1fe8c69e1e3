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

// The name of the lint's log is made from its text.
TEST(PrunedDesign, HasTheReportAndTheLintOfTheWholeOne) {
  const ScratchFolder folder;
  const std::string top = folder.write("top.v", R"(
    module top(input clk, output e, rs, output [7:0] db, output reg [3:0] led, other, m);
      reg [7:0] n = 0;
      always @(posedge clk) begin
        if (n[0]) led <= n; else other <= #1 n[2:0]; n <= n + 9'd1;
      end
      always @(posedge clk) unique if (n[0]) m <= 0; else m <= 1;
      always @(posedge clk) if (n == 9) $display("%0d", $time);
    endmodule)");
  const std::string options = "--lcd hd44780 --clock clk=1MHz --for 20us ";
  const Exit pruned = run_lcdcheck(command_of({"run", top}, options + "-- --assert"));
  EXPECT_THAT(pruned, Exits(1, "Verilator gave 4 warnings"));
  EXPECT_EQ(run_lcdcheck(command_of({"run", top}, options + "--every-cycle -- --assert")).output,
            pruned.output);
}

}  // namespace
}  // namespace lcdcheck
