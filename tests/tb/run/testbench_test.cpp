// `lcdcheck run` on a top with no LCD ports.

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

LCDCHECK_ON_EACH_ENGINE(Testbench);

// polled4 shows "Echo", reads it back and copies it to the second row.
constexpr const char* kClockAndReset = R"(`timescale 1ns/1ps
  module tb;
    reg clock = 0, reset = 1;
    always #50 clock = !clock;
    initial begin #1000 reset = 0; #30_000_000 $finish; end
)";

Checked check_bench(const ScratchFolder& folder, const std::string& rest,
                    const std::string& options = "") {
  return check(folder.write("tb.v", kClockAndReset + rest + "\nendmodule\n"),
               fixture("faulty/polled4.v") + " --lcd hd44780 --engine " + Testbench::GetParam() +
                   " " + options);
}

TEST_P(Testbench, AnswersReadsOnItsOwnWires) {
  Checked run = check_bench(folder, R"(
    wire lcd_e, lcd_rs, lcd_rw; wire [3:0] lcd_data;
    polled4 dut(clock, reset, lcd_e, lcd_rs, lcd_rw, lcd_data);)");
  EXPECT_THAT(run, Exits(0, "the design called $finish"));
  EXPECT_THAT(run.output, HasSubstr("tb.lcd_data"));
  EXPECT_THAT(run.text, ElementsAre("Echo", "Echo"));
  EXPECT_EQ(run.measured_ps["PWEH"], 500'000);
  EXPECT_EQ(run.status_of["contention"], "pass");
}

TEST_P(Testbench, AnswersReadsOnAnInstanceWhosePortsAreLeftOpen) {
  Checked run = check_bench(folder, "polled4 dut(.clock(clock), .reset(reset));");
  EXPECT_THAT(run, Exits(0, "tb.dut.DB"));
  EXPECT_THAT(run.text, ElementsAre("Echo", "Echo"));
}

TEST_P(Testbench, SeesAMasterThatNeverLetsGo) {
  EXPECT_THAT(check_bench(folder, R"(
    wire e, rs, rw; wire [3:0] db;
    polled4 #(.NEVER_RELEASE(1)) dut(clock, reset, e, rs, rw, db);)")
                  .failed,
              Contains("contention"));
}

TEST_P(Testbench, FindsTheBusDeepInsideWhateverTheWiresAreCalled) {
  EXPECT_THAT(check_bench(folder, R"(
    wire [2:0] j1; wire [3:0] j2;
    board board(clock, reset, j1, j2);
    endmodule
    module board(input a, b, output [2:0] c, inout [3:0] d);
      polled4 dut(a, b, c[0], c[1], c[2], d);)")
                  .text,
              ElementsAre("Echo", "Echo"));
}

TEST_P(Testbench, WithTwoBusesIsRefusedUntilOneIsChosen) {
  const std::string two = R"(
    polled4 left(.clock(clock), .reset(reset));
    polled4 right(.clock(clock), .reset(1'b1));)";
  const Checked both = check_bench(folder, two);
  EXPECT_THAT(both, Exits(2, "left.EN"));
  EXPECT_THAT(both, Exits(2, "right.EN"));
  EXPECT_THAT(check_bench(folder, two, "--pin e=left.EN"), Exits(0, "Echo"));
  EXPECT_THAT(check_bench(folder, two, "--pin e=right.EN"), Exits(1, "no-activity"));
}

TEST_P(Testbench, NamesASecondBusThatIsFurtherDown) {
  const Checked run = check_bench(folder, R"(
    wire e, rs, rw; wire [3:0] db;
    polled4 dut(clock, reset, e, rs, rw, db);
    polled4 spare(.clock(clock), .reset(reset));)");
  EXPECT_THAT(run, Exits(0, "'tb.spare' may be another LCD bus"));
}

TEST_P(Testbench, WithNoBusIsRefused) {
  EXPECT_THAT(
      check(folder.write("tb.v", std::string(kClockAndReset) + "endmodule\n"), "--lcd hd44780"),
      Exits(2, "testbench 'tb'"));
}

// The bench is the master. It turns the display on, and then does `rest`.
std::string own_master(const std::string& wires, const std::string& rest) {
  return R"(`timescale 1ns/1ps
    module tb;
      reg e = 0, rs = 0, rw = 0, drive = 1; reg [7:0] out = 0;
      )" +
         wires + R"(
      task write(input [8:0] word);
        begin {rs, out} = word; #100 e = 1; #450 e = 0; #50_000; end
      endtask
      initial begin #40_000_000 write(9'h00C); write(9'h141); )" +
         rest + R"( end
    endmodule
)";
}

constexpr const char* kRead =
    R"({rs, rw, drive} = 3'b010; #100 e = 1; #191 $display("read %h", bus); #300 e = 0;)";

TEST_P(Testbench, AnswersReadsOnAWireThatItDrivesItself) {
  Checked run =
      check(folder.write("tb.v", own_master("wire [7:0] bus = drive ? out : 8'bz;", kRead)),
            "--lcd hd44780 --pin db=bus --for 50ms");
  EXPECT_THAT(run, Exits(0, "design: read 01\n"));
  EXPECT_EQ(run.status_of["contention"], on_icarus() ? "pass" : "unchecked");
}

TEST_P(Testbench, AnswersReadsOnASeparateInput) {
  Checked run = check(folder.write("tb.v", own_master("wire [7:0] bus;", kRead)),
                      "--lcd hd44780 --pin db=out --pin db_in=bus --pin db_oe=drive --for 50ms");
  EXPECT_THAT(run, Exits(0, "design: read 01\n"));
  EXPECT_EQ(run.status_of["contention"], "pass");
}

TEST_P(Testbench, AnswersReadsOnPartOfAnInvertedWire) {
  EXPECT_THAT(
      check(
          folder.write("tb.v", own_master("wire [11:0] bus = {4'hA, drive ? ~out : 8'bz};", kRead)),
          "--lcd hd44780 --pin db=!bus[7:0] --for 50ms"),
      Exits(0, "design: read afe\n"));
}

TEST_P(Testbench, SeesAByteThatFloats) {
  EXPECT_THAT(check(folder.write("tb.v", own_master("wire [7:0] db = drive ? out : 8'bz;",
                                                    "drive = 0; write(9'h142);")),
                    "--lcd hd44780")
                  .failed,
              ElementsAre("unknown-level"));
}

TEST_P(Testbench, SaysWhenReadDataReachesNothing) {
  EXPECT_THAT(check(folder.write("tb.v", own_master("reg [7:0] bus;", kRead)),
                    "--lcd hd44780 --pin db=out --pin db_oe=drive --for 50ms"),
              Exits(0, "--pin db_in=SIGNAL"));
}

TEST_P(Testbench, HasReadDataOnASeparateInputForAClockEdgeAtTheLimit) {
  const std::string file = folder.write(
      "tb.v",
      own_master(
          R"(wire [7:0] db_in; reg clk = 0; always @(posedge clk) $display("read %h", db_in);)",
          "{rs, rw, drive} = 3'b010; #100 e = 1; #190 clk = 1; #300 e = 0; #100 $finish;"));
  EXPECT_THAT(check(file, "--lcd hd44780 --pin db=out --pin db_in=db_in --pin db_oe=drive"),
              Exits(0, "read 01"));
}

TEST_P(Testbench, GivesAPinTheLevelOfItsPull) {
  const auto check_pull = [](const ScratchFolder& in, const std::string& pull) {
    return check(
        in.write("tb.v", own_master("wire [7:0] db = out; wire select = drive ? 1'bz : rs; " +
                                        pull + " (select);",
                                    "$finish;")),
        "--lcd hd44780 --pin rs=select --transfers");
  };
  EXPECT_THAT(check_pull(folder, "pullup"), Exits(0, "writing data 0x0C"));
  EXPECT_THAT(check_pull(folder, "pulldown"), Exits(0, "writing instruction 0x41"));
}

TEST_P(Testbench, HasAWireThatNothingReads) {
  const std::string file = folder.write(
      "tb.v", own_master("wire [7:0] db = out; tri0 spare = drive ? rw : 1'bz;", "$finish;"));
  EXPECT_THAT(check(file, "--lcd hd44780 --pin rw=spare"), Exits(0, "rw=tb.spare"));
}

TEST_P(Testbench, WhoseAssertionFailsIsNoPass) {
  const std::string file =
      folder.write("tb.sv", own_master("wire [7:0] db = out;", "assert (!rs); $finish;"));
  EXPECT_THAT(check(file, "--lcd hd44780"), Exits(0, "$finish"));
  EXPECT_THAT(check(file, "--lcd hd44780 -- --assert"), Exits(2, "tb.sv:8"));
}

TEST_P(Testbench, ThatNeverFinishesEndsAsOtherRunsDo) {
  const std::string file =
      folder.write("tb.v", own_master("wire [7:0] db = out;", "forever #1000000;"));
  EXPECT_THAT(check(file, "--lcd hd44780"), Exits(0, "10 s had passed"));
  EXPECT_THAT(check(file, "--lcd hd44780 --for 41ms"), Exits(0, "at 41.000000 ms"));
}

TEST_P(Testbench, KeepsItsOwnDumpOutOfTheWay) {
  folder.write(
      "tb.v",
      own_master("wire [7:0] db = out; initial begin $dumpfile(\"own.vcd\"); $dumpvars; end",
                 "$finish;"));
  EXPECT_THAT(run_in(folder.path(), "lcdcheck run tb.v --lcd hd44780" + engine()),
              Exits(0, "PASS"));
  EXPECT_FALSE(std::filesystem::exists(folder / "own.vcd"));
}

TEST_P(Testbench, IsNotMistakenForAChipWhosePortsHaveOddNames) {
  const Checked run = check(folder.write("chip.v", R"(
    module chip(input clock, output [2:0] j1, inout [3:0] j2);
      wire e;
      polled4 dut(clock, 1'b0, e, j1[1], j1[2], j2);
      assign j1[0] = !e;
    endmodule)"),
                            fixture("faulty/polled4.v") + " --lcd hd44780 --clock clock=10MHz");
  EXPECT_THAT(run, Exits(2, "module 'chip'"));
  EXPECT_THAT(run.output, Not(HasSubstr("testbench")));
}

}  // namespace
}  // namespace lcdcheck
