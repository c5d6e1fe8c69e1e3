// What `run` judges a design as, which of its files it takes, and when it gives no verdict.

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;
using testing::Not;

class Route : public EngineTest {
 protected:
  /// The top writes `letter` 19.5 us after power-up.
  void write_top(const std::string& body, const std::string& before = "") {
    folder.write("top.v", before + R"(module top(input clk, output e, rs, output [7:0] db);
      wire [7:0] letter; reg [4:0] n = 0; always @(posedge clk) n <= n + 1; assign {e, rs, db} = {n[4:2] == 4, 1'b1, letter};
      )" + body + "\nendmodule\n");
  }

  Exit run(const std::string& arguments = "top.v") const {
    return run_in(folder.path(),
                  "lcdcheck run " + arguments + engine() +
                      "--lcd hd44780 --clock clk=1MHz --powered-for 1s --for 30us --transfers");
  }
};

INSTANTIATE_TEST_SUITE_P(On, Route, testing::Values("verilator", "icarus"),
                         [](const auto& test) { return test.param; });

TEST_P(Route, TakesWhatSynthesisTakesUnlessToldOtherwise) {
  folder.write("rtl/modes.vh",
               "// synthesis translate_off\n`define QUICK\n// synthesis translate_on\n");
  write_top(R"(`ifdef QUICK assign letter = "Q"; `elsif SYNTHESIS assign letter = "C"; `endif)",
            "`include \"modes.vh\"\n");
  const Exit chip = run("top.v -I rtl");
  EXPECT_THAT(chip, Exits(0, "data 0x43"));
  EXPECT_THAT(chip.output, HasSubstr("note: rtl/modes.vh:1: synthesis is told"));
  EXPECT_THAT(chip.output, HasSubstr("note: top.v:4: the design tests the macro 'SYNTHESIS'"));
  EXPECT_THAT(run("top.v -I rtl --as-simulated"), Exits(0, "data 0x51"));
}

TEST_P(Route, TakesTheSimulatorsModelOfACellThatHasNoSource) {
  write_top(R"(`ifdef SYNTHESIS VENDOR_ROM rom(letter); `else assign letter = "M"; `endif)");
  const Exit checked = run();
  EXPECT_THAT(checked, Exits(0, "data 0x4D"));
  EXPECT_THAT(checked.output, HasSubstr("top.v:3: what synthesis takes here cannot be simulated"));
}

TEST(TimeUnits, AreThoseOfTheModuleThatHoldsTheDelay) {
  const ScratchFolder folder;
  const std::string file = folder.write("tb.v", R"(`timescale 1us/1ns
    module slow(input go, output reg pulse = 0);
      always @(posedge go) begin pulse = 1; #2 pulse = 0; end
`ifdef TASK
      task nap; #3; endtask
`endif
    endmodule
`timescale 1ns/1ps
    module tb;
      reg go = 0, high = 0, lcd_rs = 0;
      reg [7:0] lcd_db = 8'h38;
      wire pulse;
      wire lcd_e = high | pulse;
      slow slow(go, pulse);
`ifdef TASK
      initial begin #1000 high = 1; slow.nap; high = 0; #9000 $finish; end
`else
      initial begin #1000 go = 1; #9000 $finish; end
`endif
    endmodule)");
  EXPECT_EQ(check(file, "--lcd hd44780").measured_ps["PWEH"], 2'000'000);
  EXPECT_EQ(check(file, "--lcd hd44780 -D TASK").measured_ps["PWEH"], 3'000'000);
}

TEST_P(Route, GivesNoVerdictOnACounterWithNoClock) {
  write_top(
      R"(reg [7:0] code = "A"; always @(n[4]) if (n[4]) code = code + 1; assign letter = code;)");
  EXPECT_THAT(run(), Exits(2, "top.v:3: a block with no clock works out 'code' from itself"));
  EXPECT_THAT(run("top.v --as-simulated"), Exits(0, "data 0x42"));
}

TEST_P(Route, TakesABodyBeforeAStubButNotOneBodyBeforeAnother) {
  write_top("rom rom(letter);");
  folder.write("stub.v", "module rom(q); output [7:0] q; endmodule\n");
  folder.write("a.v", "module rom(output [7:0] q); assign q = \"A\"; endmodule\n");
  folder.write("b.v", "\nmodule rom(output [7:0] q); assign q = \"B\"; endmodule\n");
  EXPECT_THAT(run("top.v stub.v a.v a.v"), Exits(0, "data 0x41"));
  EXPECT_THAT(run("top.v a.v b.v"), Exits(2, "at a.v:1 and, with another body, at b.v:2"));
  EXPECT_THAT(run("top.v stub.v"), Exits(2, "stub.v:1: module 'rom' is empty"));
  folder.write("files.f", "-v a.v\n");
  EXPECT_THAT(run("top.v b.v -f files.f"), Exits(0, "data 0x42"));
}

TEST_P(Route, FindsAModuleInAFileOfItsName) {
  write_top("rom other(letter);");
  folder.write("other.v", "module other; endmodule\n");
  folder.write("lib/rom.sv",
               "module rom(output [7:0] q); assign q = \"L\"; endmodule module spare; endmodule\n");
  folder.write("lib/letter.v", "module letter; not Verilog endmodule\n");
  EXPECT_THAT(run("top.v -I lib"), Exits(0, "data 0x4C"));
}

TEST_P(Route, ReadsAPackageAndAMacroBeforeTheirUse) {
  write_top("assign letter = codes::First + `STEP;");
  folder.write("codes.sv", "package codes; parameter First = `BASE; endpackage\n");
  folder.write("macros.v", "`define BASE 65\n`define STEP 2\n");
  const Exit checked = run("top.v codes.sv macros.v");
  EXPECT_THAT(checked, Exits(0, "data 0x43"));
  EXPECT_THAT(checked.output, HasSubstr("is defined in a later file"));
}

TEST_P(Route, LeavesOutABrokenFileOnlyIfTheTopDoesNotUseIt) {
  folder.write("draft.v", "module draft(output [7:0] q);\n  assign q = 1\nendmodule\n");
  write_top(R"(assign letter = "A";)");
  const Exit checked = run("draft.v top.v --top top");
  EXPECT_THAT(checked, Exits(0, "note: draft.v: this file does not build"));
  write_top("draft draft(letter);");
  EXPECT_THAT(run("draft.v top.v --top top"), Exits(2, "draft.v:"));
}

TEST_P(Route, FillsALongArrayInALoop) {
  write_top(R"(reg [7:0] text [0:299]; integer i; assign letter = text[260 + n[0]];
               always @(posedge clk) if (n == 1) for (i = 0; i < 300; i = i + 1) text[i] <= i >> 2;)");
  const Exit checked = run();
  EXPECT_THAT(checked, Exits(0, "data 0x41"));
  EXPECT_THAT(checked.output, Not(HasSubstr("ran on Icarus")));
}

TEST_P(Route, KeepsTheClockedBitsOfAVectorThatLogicAlsoAssigns) {
  write_top(R"(reg [7:0] pipe = 0; assign letter = pipe ^ 8'h40;
               always @* pipe[0] = n[0]; always @(posedge clk) pipe[7:1] <= {5'b0, pipe[1:0]};)");
  // As E falls n[0] is 1, and has been 0 and 1. DB moves with it, which breaks tH.
  EXPECT_THAT(run(), Exits(1, "data 0x45"));
}

TEST_P(Route, GivesARacingPortTheTypeOfItsRegister) {
  write_top(R"(wire [7:0] count; counter counter(clk, count);
    reg [7:0] seen = 0; always @(posedge clk) if (n < 6) seen <= count; assign letter = "A" + seen;
    endmodule module counter(clk, q); input clk; output [7:0] q; reg signed [7:0] q = -64;
      always @(posedge clk) q = q >>> 1;)");
  // The sixth edge sees five shifts of -64.
  EXPECT_THAT(run(), Exits(0, "data 0x3F"));
}

TEST_P(Route, DrivesBitsOfAnInout) {
  folder.write("port.v", R"(module port(inout [11:0] pins);
    reg [4:0] n = 0; always @(posedge pins[11]) n <= n + 1;
    assign pins[9] = n[4:2] == 4; assign pins[7:0] = "A" + pins[10]; endmodule)");
  EXPECT_THAT(
      run_in(folder.path(),
             "lcdcheck run port.v" + engine() +
                 "--lcd hd44780 --powered-for 1s --for 30us --transfers --clock 'pins[11]=1MHz' "
                 "--set 'pins[10]=1' --pin 'e=pins[9]' --pin rs=1 --pin 'db=pins[7:0]'"),
      Exits(0, "data 0x42"));
}

TEST_P(Route, HoldsAResetThatIsAlsoTheModulesForAsLongAsThatNeeds) {
  const std::string file = folder.write("reset.v", R"(
    module reset(input clk, button, output lcd_rst, output [1:0] lcd_cs, output lcd_rs, lcd_e, output [7:0] lcd_db);
      wire [1:0] both = {~button, clk};
      assign {lcd_rst, lcd_cs, lcd_rs, lcd_e, lcd_db} = {both[1], 12'h0};
    endmodule)");
  const std::string options = "--lcd ks0108 --clock clk=50MHz --for 5us --reset button=1";
  // The sheet's tRS is 1 us, and 16 cycles are 320 ns.
  EXPECT_EQ(check(file, options).measured_ps["reset"], 1'000'000);
  EXPECT_EQ(check(file, options + ":320ns").measured_ps["reset"], 320'000);
}

TEST(AutoEngine, TriesIcarusOnWhatVerilatorRefuses) {
  const ScratchFolder folder;
  const std::string file =
      folder.write("switches.v", R"(module switches(input clk, output e, rs, output [7:0] db);
    wire high = 1; rtran switch(rs, high); assign {e, db} = 0; endmodule)");
  const std::string options = "--lcd hd44780 --clock clk=1MHz --for 5us";
  const Checked checked = check(file, options);
  EXPECT_THAT(checked, Exits(1, "so it ran on Icarus"));
  EXPECT_THAT(checked.output, HasSubstr("switches.v:2"));
  EXPECT_THAT(check(file, options + " --engine verilator"), Exits(2, "without --engine"));
}

}  // namespace
}  // namespace lcdcheck
