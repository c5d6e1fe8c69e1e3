// What registers with no initial value hold at first.

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::Contains;
using testing::HasSubstr;

LCDCHECK_ON_EACH_ENGINE(PowerOn);

// Only `count` has a reset, so RS and DB show how the others began.
constexpr const char* kForgetful = R"(
  module forgetful(input clk, input rst, output e, output rs, output [7:0] db);
    reg [7:0] count, given = 8'h5A;
    reg [63:0] wide;
    reg [7:0] memory [0:3];
    integer whole;
    reg [7:0] follower;
    always @* follower = ~memory[2];
    always @(posedge clk) begin
      count <= rst ? 0 : count + 1;
      if (!rst && count == 1) $display("[%h %h %h %h %h]", given, wide, memory[2], whole, follower);
      if (count == 200 && !rst) {wide, memory[2], whole} <= {wide + 1'b1, given, whole + 1'b1};
    end
    assign {e, rs, db} = {!rst && count == 9, wide[0], 4'h3, wide[7:4]};
  endmodule)";

Checked power_up(const ScratchFolder& folder, const std::string& options) {
  return check(
      folder.write("forgetful.v", kForgetful),
      "--lcd hd44780 --clock clk=1MHz --reset rst=1 --powered-for 1s --for 40us " + options);
}

std::string values_in(const Checked& run) {
  const std::size_t at = run.output.find("design: [");
  return at == std::string::npos ? run.output : run.output.substr(at + 9, 34);
}

TEST_P(PowerOn, IsZeroAsOnAnFpga) {
  for (const char* option : {"", "--power-up zero"}) {
    EXPECT_EQ(values_in(power_up(folder, engine() + option)), "5a 0000000000000000 00 00000000 ff");
  }
}

TEST_P(PowerOn, CanBeRandomAndIsThenTheSameForOneSeed) {
  const auto with = [&](const std::string& seed) {
    return values_in(power_up(folder, engine() + "--power-up random" + seed));
  };
  const std::string values = with("=7");
  ASSERT_THAT(values, testing::MatchesRegex("5a [0-9a-f]{16} [0-9a-f]{2} [0-9a-f]{8} [0-9a-f]{2}"));
  EXPECT_EQ(
      std::stoi(values.substr(20, 2), nullptr, 16) ^ std::stoi(values.substr(32), nullptr, 16),
      0xFF);
  EXPECT_EQ(with("=7"), values);
  EXPECT_NE(with("=8"), values);
  EXPECT_EQ(with(""), with(""));
  EXPECT_EQ(with("=0"), with("=0"));
  EXPECT_THAT(with("=0"), testing::Not(HasSubstr("0000000000000000")));
}

TEST_P(PowerOn, RunsEachCombinationalBlockAndNoResetThatIsIdle) {
  const std::string file = folder.write("still.v", R"(
    module still(input clk, output e, output rs, output [7:0] db);
      reg [7:0] n, a, b, c, d; reg held;
      wire [1:0] step = n[7:6];
      always @* a = step + 1;
      always @(*) begin : named b = step + 2; end
      always @(n[7:6], step) c = step + 3;
      always @step d = step + 4;
      reg ready; always @* ready = !step;
      always @(posedge n[7] or negedge ready) if (!ready) held <= 1; else held <= 0;
      always @(posedge clk) begin
        n <= n + 1;
        if (n == 1) $display("%0d %0d %0d %0d %b", a, b, c, d, held);
      end
      assign {e, rs, db} = 0;
    endmodule)");
  EXPECT_THAT(check(file, "--lcd hd44780 --clock clk=1MHz --for 5us"),
              Exits(1, "design: 1 2 3 4 0\n"));
}

TEST(PowerOnUnknown, ReachesThePinsAsOnAnAsic) {
  const Checked run = power_up(ScratchFolder(), "--power-up unknown");
  EXPECT_EQ(values_in(run), "5a xxxxxxxxxxxxxxxx xx xxxxxxxx xx");
  EXPECT_THAT(run.failed, Contains("unknown-level"));
}

TEST(PowerOnUnknown, DoesNoHarmToADesignThatIsReset) {
  EXPECT_THAT(
      check(LCDCHECK_SOURCE_DIR "/rtl/examples/hd44780_hello.sv",
            "--lcd hd44780 --clock clk_i=1MHz -G ClockHz=1000000 --reset rst_ni=0 --for 30ms "
            "--power-up unknown --strict"),
      Exits(0, "Hello, world!"));
}

}  // namespace
}  // namespace lcdcheck
