// The ways in which designs let a pin float, most of which Verilator alone gets wrong.

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

struct Style {
  const char* name;
  const char* db;    ///< How the port is declared.
  const char* body;  ///< Gives DB 'A', 'B', Z and 'D' for the four values of `step`.
};

/// The master latches DB as data in each step, but in the third only if it is `careless`.
Checked check_style(const Style& style, const std::string& options = "", bool careless = false) {
  const ScratchFolder folder;
  const std::string file = folder.write(
      "a design.v", std::string("module master(input clk, careless, output e, output rs, ") +
                        style.db +
                        " [7:0] db);\n"
                        "reg [8:0] n; wire [1:0] step = n[8:7]; always @(posedge clk) n <= n + 1;\n"
                        "assign {e, rs} = {n[6:2] == 4 && (careless || step != 2), 1'b1};\n" +
                        style.body + "\nendmodule\n");
  return check(file, "--lcd hd44780 --clock clk=1MHz --powered-for 1s --for 500us --transfers " +
                         options + (careless ? " --set careless=1" : ""));
}

void expect_letters(const Checked& run) {
  for (const char* write : {"data 0x41", "data 0x42", "data 0x44"}) {
    EXPECT_THAT(run, Exits(0, write));
  }
}

const auto kNameOfStyle = [](const auto& test) { return test.param.name; };

class FloatingBus : public testing::TestWithParam<Style> {};

TEST_P(FloatingBus, IsSeenOnEachEngine) {
  for (const char* engine : {"--engine verilator", "--engine icarus"}) {
    SCOPED_TRACE(engine);
    Checked run = check_style(GetParam(), engine);
    expect_letters(run);
    const bool shared = run.output.find("has several drivers") != std::string::npos;
    EXPECT_EQ(run.status_of["unknown-level"], shared ? "unchecked" : "pass");
    EXPECT_THAT(check_style(GetParam(), engine, true), Exits(1, "Z on DB"));
  }
}

const Style kStyles[] = {
    {"CombinationalIf", "inout reg", R"(always @* if (step == 2) db = 'bz; else db = "A" + step;)"},
    {"CombinationalCase", "output reg",
     R"(always @* casez (step) 2'b0z: db = "A" + step; 2: db = 8'bz; 3: db = "D"; endcase)"},
    {"DefaultFirst", "inout",
     R"(reg [7:0] out; assign db = out;
        always @* begin out = 'hz; if (step < 2) out = "A" + step; if (step == 3) out = "D"; end)"},
    {"ClockedBlocking", "output reg",
     R"(always @(posedge clk) db = step == 2 ? {8{1'bz}} : "A" + step;)"},
    {"RacingDelayedAndListed", "output reg",
     R"(reg [7:0] next, seen; always @(next) db = next; always @(posedge clk) seen <= next;
        always @(posedge clk) if (step == 2) next = #1 'bz; else next = "A" + step;)"},
    {"ClockedInoutFromAParameter", "inout reg",
     R"(localparam OFF = 8'hZZ; reg spare;
        always @(posedge clk) if (step == 2) {spare, db} <= {1'b1, OFF}; else db <= "A" + step;)"},
    {"TwoRegistersOnOneWire", "output",
     R"(source a(clk, step < 2, 8'h41 + step, db), b(clk, step == 3, "D", db); endmodule
        `define OFF 'bz
        module source(clk, on, d, q); input clk, on; input [7:0] d; output [7:0] q; reg [7:0] q = `OFF;
          always @(posedge clk) q <= on ? d : `OFF;)"},
    {"PartsOfAChain", "output",
     R"(wire [6:0] high = step == 2 ? 7'bz : 8'h41 + step >> 1;
        if (1) assign db[7:1] = high; else assign db[7:1] = 0;
        low low(.step(step), .q(db[0])); endmodule module low(input [1:0] step, output q); assign q = !step[0];)"},
};

INSTANTIATE_TEST_SUITE_P(Run, FloatingBus, testing::ValuesIn(kStyles), kNameOfStyle);

TEST(Run, GoesToIcarusForAZThatNoEditReaches) {
  const Style style = {"", "output",
                       R"(pad pad(step == 2 ? 8'bz : 8'h41 + step, db); endmodule
                          module pad(input [7:0] in, output [7:0] out); assign out = in;)"};
  const Checked run = check_style(style, "", true);
  EXPECT_THAT(run, Exits(1, "Z on DB"));
  EXPECT_THAT(run.output, HasSubstr("a design.v:5: a Z comes in through the input 'in'"));
  EXPECT_THAT(run.output, HasSubstr("so it ran on Icarus"));
  EXPECT_THAT(check_style(style, "--engine verilator"), Exits(2, "a design.v:5"));
}

TEST(Run, SeesAnXOnEachEngineWhereverItComesFrom) {
  for (const char* engine : {"--engine verilator", "--engine icarus"}) {
    for (const char* body : {R"(assign db = step == 2 ? 8'h4x : "A" + step;)",
                             R"(reg [8:0] word; reg [7:0] held = 0; reg spare;
                                always @* case (step) 2: word = 'bx; default: word = "A" + step; endcase
                                always @(posedge clk) {spare, held} = word;
                                pad high(.out(db[7:4]), .in(held[7:4])), low(held[3:0], db[3:0]); endmodule
                                module pad(input [3:0] in, output reg [3:0] out); always @* out = in;)"}) {
      SCOPED_TRACE(std::string(engine) + body);
      Checked run = check_style({"", "output", body}, engine);
      expect_letters(run);
      EXPECT_EQ(run.status_of["unknown-level"], "pass");
      EXPECT_THAT(check_style({"", "output", body}, engine, true), Exits(1, "X on DB"));
    }
  }
}

TEST(Run, TakesARandomPowerUpForNeitherZNorX) {
  for (const char* body : {R"(always @(posedge clk) if (careless) db <= 8'bz;)",
                           R"(reg [7:0] words [0:1]; always @* db = words[0];
                              always @(posedge clk) if (careless) words[step[0]] <= 8'bx;)"}) {
    const Checked run = check_style({"", "output reg", body}, "--power-up random=3");
    EXPECT_THAT(run.output, HasSubstr("writing data"));
    EXPECT_EQ(run.status_of.at("unknown-level"), "pass") << run.output;
  }
}

TEST(Run, DoesNotPassAnXThatVerilatorCannotShow) {
  Checked run = check_style(
      {"", "output",
       R"(function [7:0] letter(input [1:0] at); letter = at == 2 ? 8'bx : "A" + at; endfunction
                                              assign db = letter(step);)"},
      "", true);
  EXPECT_THAT(run.output, HasSubstr("a design.v:4: 'letter' is assigned an X"));
  EXPECT_EQ(run.status_of["unknown-level"], "unchecked");
}

TEST(Run, PointsOutAPinThatNothingDrives) {
  const Checked run = check_style({"", "output", "assign db[7:1] = 7'h20;"});
  EXPECT_THAT(run.failed, ElementsAre("unknown-level"));
  EXPECT_THAT(run.output, HasSubstr("'db' is never assigned"));
  EXPECT_THAT(run.output, Not(HasSubstr("'rs' is never assigned")));
}

LCDCHECK_ON_EACH_ENGINE(ControlPin);

TEST_P(ControlPin, IsSeenToBeUnknown) {
  const std::string file = folder.write("unknown.v", R"(
    module unknown(input clk, output e, output reg rs, output [7:0] db);
      reg [7:0] n;
      always @(posedge clk) begin n <= n + 1; rs <= n > 5 ? 1'bx : 1'b0; end
      assign {e, db} = {n[5:4] == 1, 8'h30};
    endmodule)");
  EXPECT_THAT(check(file, "--lcd hd44780 --clock clk=1MHz --powered-for 50ms --for 60us"),
              Exits(1, "X on RS"));
}

TEST_P(ControlPin, IsSeenToFloatDuringAStrobe) {
  const std::string file = folder.write("floats.v", R"(
    module floats(input clk, input [7:0] until_cycle, output e, inout rs, output rw, output [7:0] db);
      reg [7:0] n;
      always @(posedge clk) n <= n + 1;
      assign {e, db} = {n[5:4] == 1, 8'h30};
      assign rs = n < until_cycle ? 1'bz : 1'b0;
      assign rw = n < 2 ? 1'bz : 1'b0;
    endmodule)");
  const std::string options = "--lcd hd44780 --clock clk=1MHz --powered-for 50ms --for 60us ";
  EXPECT_EQ(check(file, options + "--set until_cycle=15").status_of["unknown-level"], "pass");
  const Checked run = check(file, options + "--set until_cycle=40");
  EXPECT_THAT(run, Exits(1, "Z on RS"));
  EXPECT_THAT(run.failed, ElementsAre("unknown-level"));
}

}  // namespace
}  // namespace lcdcheck
