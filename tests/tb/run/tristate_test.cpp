// The ways in which designs let a pin float, most of which Verilator alone gets wrong.

#include "tb/design/z_literals.h"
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
  const char* refusal = "";
};

/// The master latches DB as data in each step but the third.
Checked check_style(const Style& style, const std::string& options = "") {
  const ScratchFolder folder;
  const std::string file = folder.write(
      "a design.v", std::string("module master(input clk, output e, output rs, ") + style.db +
                        " [7:0] db);\n"
                        "reg [8:0] n; wire [1:0] step = n[8:7]; always @(posedge clk) n <= n + 1;\n"
                        "assign {e, rs} = {n[6:2] == 4 && step != 2, 1'b1};\n" +
                        style.body + "\nendmodule\n");
  return check(
      file, "--lcd hd44780 --clock clk=1MHz --powered-for 1s --for 500us --transfers " + options);
}

void expect_letters(const Checked& run) {
  for (const char* write : {"data 0x41", "data 0x42", "data 0x44"}) {
    EXPECT_THAT(run, Exits(0, write));
  }
}

const auto kNameOfStyle = [](const auto& test) { return test.param.name; };

class KeptZ : public testing::TestWithParam<Style> {};
class ZTakenAsZero : public testing::TestWithParam<Style> {};
class RefusedZ : public testing::TestWithParam<Style> {};

TEST_P(KeptZ, IsChecked) {
  Checked run = check_style(GetParam());
  expect_letters(run);
  EXPECT_EQ(run.status_of["unknown-level"], "pass");
}

TEST_P(ZTakenAsZero, LeavesTheDataRightAndTheRuleUnchecked) {
  Checked run = check_style(GetParam());
  expect_letters(run);
  EXPECT_THAT(run.output, HasSubstr("a procedure assigns Z"));
  EXPECT_EQ(run.status_of["unknown-level"], "unchecked");
}

TEST_P(RefusedZ, NamesThePlaceAndTheCure) {
  const Checked run = check_style(GetParam());
  EXPECT_THAT(run, Exits(2, GetParam().refusal));
  EXPECT_THAT(run.output, HasSubstr("assign db = enable"));
  EXPECT_THAT(run.output, Not(HasSubstr("-link")));
}

const Style kKept[] = {
    {"CombinationalIf", "inout reg", R"(always @* if (step == 2) db = 'bz; else db = "A" + step;)"},
    {"OnlyCompared", "output reg",
     R"(always @(posedge clk) casez (step) 2'b0z: db <= "A" + step; default: db <= "D"; endcase)"},
};

const Style kZeroed[] = {
    {"CombinationalCase", "output reg",
     R"(always @* case (step) 0: db = "A"; 1: db = "B"; 2: db = 8'bz; 3: db = "D"; endcase)"},
    {"DefaultFirst", "inout",
     R"(reg [7:0] out; assign db = out;
        always @* begin out = 'hz; if (step < 2) out = "A" + step; if (step == 3) out = "D"; end)"},
    {"ClockedIf", "output reg",
     R"(always @(posedge clk) if (step == 2) db <= 8'hZZ; else db <= "A" + step;)"},
    {"ClockedBlocking", "output reg",
     R"(always @(posedge clk) db = step == 2 ? 'bz : "A" + step;)"},
    {"ClockedConditional", "output reg",
     R"(always @(posedge clk) db <= step != 2 ? "A" + step : {8{1'bz}};)"},
};

const Style kRefused[] = {
    {"InoutRegister", "inout reg", R"(always @* case (step) 0: db = "A"; 2: db = 'bz; endcase)",
     "a design.v:4: Verilator would simulate 'db' wrongly"},
    {"ZInAParameter", "output reg",
     R"(localparam OFF = 8'bz; always @* case (step) 0: db = "A"; 2: db = OFF; endcase)",
     "a design.v:4: Verilator would simulate 'db' wrongly"},
    {"TwoRegistersOnOneWire", "output",
     R"(source a(clk, step == 0, db), b(clk, step == 1, db); endmodule
        module source(input clk, on, output reg [7:0] q); always @(posedge clk) q <= on ? 1 : 'bz;)",
     "a design.v:4: Verilator would simulate 'db' wrongly: it has several drivers"},
};

INSTANTIATE_TEST_SUITE_P(Run, KeptZ, testing::ValuesIn(kKept), kNameOfStyle);
INSTANTIATE_TEST_SUITE_P(Run, ZTakenAsZero, testing::ValuesIn(kZeroed), kNameOfStyle);
INSTANTIATE_TEST_SUITE_P(Run, RefusedZ, testing::ValuesIn(kRefused), kNameOfStyle);

TEST(Icarus, ChecksTheZThatVerilatorTakesAsZero) {
  for (const Style& style : kZeroed) {
    Checked run = check_style(style, "--engine icarus");
    expect_letters(run);
    EXPECT_EQ(run.status_of["unknown-level"], "pass") << style.name;
  }
}

TEST(Icarus, SeesAnXAndAPinThatNothingDrives) {
  for (const char* body : {"assign db[7:1] = 7'h20;", "assign db = step == 1 ? 8'h4x : 8'h41;"}) {
    EXPECT_THAT(check_style({"", "output", body}, "--engine icarus").failed,
                ElementsAre("unknown-level"));
  }
}

// Older Verilators refuse this until they have --bbox-unsup. With newer ones, lcdcheck must.
TEST(Run, NeverMisreadsAZThatItCannotTakeOutOfTheSource) {
  const Checked run = check_style({"", "output reg", R"(localparam OFF = 8'bz;
      always @(posedge clk) case (step) 0: db <= "A"; 1: db <= "B"; 2: db <= OFF; 3: db <= "D"; endcase)"});
  if (run.status == 2) {
    EXPECT_THAT(run.output, HasSubstr("a design.v:5: Verilator would simulate 'db' wrongly"));
  } else {
    expect_letters(run);
  }
}

TEST(Run, PointsOutAPinThatNothingDrives) {
  const Checked run = check_style({"", "output", "assign db[7:1] = 7'h20;"});
  EXPECT_THAT(run.output, HasSubstr("'db' is never assigned"));
  EXPECT_THAT(run.output, Not(HasSubstr("'rs' is never assigned")));
}

LCDCHECK_ON_EACH_ENGINE(ControlPin);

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

TEST(ZLiterals, BecomeZeroInAVariablesValue) {
  EXPECT_EQ(without_z_in_variables("case (a) inside 2'b1z: q = 'z;"),
            "case (a) inside 2'b1z: q = '0;");
  EXPECT_EQ(
      without_z_in_variables("a<=8'bzzzz_ZZZZ; if (x <= 1) b = #1 4'h z ; c <= n ? 'z : 2'b1z;"),
      "a<=8'b0000_0000; if (x <= 1) b = #1 4'h 0 ; c <= n ? '0 : 2'b10;");
  EXPECT_EQ(without_z_in_variables("module m(input wire a, output reg q = 1'bz); d <= 1'"),
            "module m(input wire a, output reg q = 1'b0); d <= 1'");
}

TEST(ZLiterals, StayEverywhereElse) {
  for (const char* verilog :
       {"assign a = n <= 2 ? b : 8'bz;", "wire w = on ? 1 : 'z;",
        "parameter logic [1:0] P = 2'b1z;", "for (i = 0; i < 2; i = i + 1) casez (c) 2'bzz: ;",
        "if (a <= b) casez (c) 2'b1z: ;", "a = b === 1'bz;", "a = b ==? 2'b1z;",
        "a = b inside {2'b0z, 2'bz0};", R"(a = "\"1'bz"; // b = 1'bz;)", "a = /* 1'bz */ size'(b);",
        "a = \"1'bz"}) {
    EXPECT_EQ(without_z_in_variables(verilog), verilog);
  }
}

}  // namespace
}  // namespace lcdcheck
