// The ways in which `lcdcheck run` ends, or refuses to begin.

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::vector<std::string> kShown = {"!", ""};

Checked run_job(int job, const std::string& options = "") {
  return check(fixture("faulty/endings.sv"),
               "--lcd hd44780 --clock clk=1MHz --set job=" + std::to_string(job) + " " + options);
}

void expect_whole_report_but_no_pass(const Checked& run, const std::string& words) {
  EXPECT_THAT(run, Exits(2, words));
  EXPECT_EQ(run.verdict, "incomplete");
  EXPECT_THAT(run.text, testing::ContainerEq(kShown));
}

TEST(Ending, FinishCanPass) {
  EXPECT_THAT(run_job(1, "--for 1s"), Exits(0, "21.000500 ms: the design called $finish"));
}

TEST(Ending, StopFatalAndErrorLeaveAWholeReport) {
  expect_whole_report_but_no_pass(run_job(2), "endings.sv:23");
  expect_whole_report_but_no_pass(run_job(3), "no way on");
  expect_whole_report_but_no_pass(run_job(4), "not quite right");
  expect_whole_report_but_no_pass(run_job(10), "found at the end");
}

TEST(Ending, TheScreenSettlesHalfASecondAfterItsLastChangeOrThatOfAnInput) {
  EXPECT_THAT(run_job(0), Exits(0, "at 530.000000 ms"));
  EXPECT_THAT(run_job(0, "--set job=0xF@2s"), Exits(0, "at 2500.000000 ms"));
}

TEST(Ending, AnOpenRunStopsAfterTenSeconds) {
  EXPECT_THAT(check(fixture("faulty/endings.sv"), "--lcd hd44780 --clock clk=1kHz --set job=0"),
              Exits(1, "10 s had passed"));
}

TEST(Ending, ATimeOutLeavesAWholeReport) {
  // The limit covers the build too, which takes as long as the machine's load makes it.
  Checked run{};
  for (int seconds = 1; run.text != kShown && seconds < 200; seconds *= 2) {
    run = run_job(0, "--for 100000s --timeout " + std::to_string(seconds) + "s");
    EXPECT_THAT(run, Exits(2, "timed out"));
  }
  expect_whole_report_but_no_pass(run, "--timeout");
}

class Signalled : public testing::TestWithParam<const char*> {};

TEST_P(Signalled, TheRunLeavesAWholeReport) {
  const ScratchFolder out;
  const std::string log = shell_word(out / "log");
  const Exit run = run_shell(
      "LCDCHECK_CACHE=" + shell_word(LCDCHECK_BINARY_DIR "/cache") + " " +
      shell_word(LCDCHECK_BINARY_DIR "/bin/lcdcheck") + " run " +
      shell_word(fixture("faulty/endings.sv")) + " --out " + shell_word(out.path()) +
      " --lcd hd44780 --clock clk=1MHz --set job=9 --for 100000s --timeout 300s >" + log +
      " 2>&1 &\n" + "until grep -qs -e running -e error " + log + "; do sleep 0.05; done\n" +
      "kill -" + GetParam() + " $!; wait $!; status=$?; cat " + log + "; exit $status");
  expect_whole_report_but_no_pass(with_report(run, out.path()), std::string("SIG") + GetParam());
}

INSTANTIATE_TEST_SUITE_P(Ending, Signalled, testing::Values("INT", "TERM"));

TEST(Ending, AFailedSimulationLeavesNoReport) {
  const Checked missing = run_job(5);
  EXPECT_THAT(missing, Exits(2, "cannot open 'absent.hex'"));
  EXPECT_EQ(missing.verdict, "");
  EXPECT_THAT(run_job(7), Exits(2, "never settles at 0.000500 ms"));
}

TEST(Ending, AnEndlessLoopIsCaughtWithNoTimeOut) {
  EXPECT_THAT(run_job(6), Exits(2, "never settles at 21000500 ns"));
}

TEST(DesignOutput, IsInertAndCannotBuryTheReport) {
  const Checked run = run_job(8);
  EXPECT_THAT(run, Exits(0, "design: line 0 \\x1B[2J\n"));
  EXPECT_THAT(run.output, HasSubstr("design: line 999 "));
  EXPECT_THAT(run.output, HasSubstr("printed 1000 lines"));
  EXPECT_THAT(run.output, Not(HasSubstr("line 500")));
  EXPECT_THAT(run.output, Not(HasSubstr("\033")));
}

struct Refusal {
  const char* name;
  const char* source;
  const char* options;
  const char* says;
};

class Refused : public testing::TestWithParam<Refusal> {};

TEST_P(Refused, WithTheCauseAndTheCure) {
  const ScratchFolder folder;
  const std::string file = folder.write(
      "a design.v",
      std::string("module master #(parameter PULSE = 1)\n"
                  "  (input clk, input rst, output reg e, output rs, output reg [7:0] db);\n") +
          GetParam().source + "\nendmodule\n");
  EXPECT_THAT(check(file, std::string("--lcd hd44780 ") + GetParam().options),
              Exits(2, GetParam().says));
}

const Refusal kRefusals[] = {
    {"SyntaxError", "wire wire;", "", "a design.v:3:"},
    {"InstanceWithNoName", "divider(clk);", "", "an instance with no name"},
    {"NamedLikeAType", "typedef reg idle;\nassign idle = 1;", "", "rename the signal"},
    {"MissingInclude", "`include \"absent.vh\"", "", "with -I"},
    {"MissingModule", "BUFG buffer(clk);", "", "vendor's primitive"},
    {"MissingFile", "", "absent.v", "cannot read 'absent.v'"},
    {"TwoTops", "endmodule module other;", "", "--top master or --top other"},
    {"UnknownTop", "", "--top mastre", "did you mean 'master'"},
    {"UnknownParameter", "", "-G PULS=2", "did you mean 'PULSE'"},
    {"UnknownPort", "", "--clock clck=1MHz", "did you mean 'clk'"},
    {"NoClock", "", "", "--clock clk=50MHz"},
};

INSTANTIATE_TEST_SUITE_P(Run, Refused, testing::ValuesIn(kRefusals),
                         [](const auto& test) { return test.param.name; });

TEST(UnreadableSource, IsRefusedWithTheReason) {
  using namespace std::string_view_literals;
  const ScratchFolder folder;
  const auto run = [&](const std::string& name, std::string_view text) {
    return check(folder.write(name, text), "--lcd hd44780");
  };
  EXPECT_THAT(run("wide.v", "\xFF\xFEm\0o\0"sv), Exits(2, "UTF-16"));
  EXPECT_THAT(run("mac.v", "// A\rmodule a;\rendmodule\r"), Exits(2, "line feeds"));
  EXPECT_THAT(run("lcd.vhd", "entity lcd is"), Exits(2, "lcdcheck trace"));
  EXPECT_THAT(check(folder.path(), "--lcd hd44780"), Exits(2, "not a plain file"));
}

TEST(SyntaxError, IsToldInTheLanguageThatTheSourceIsIn) {
  const ScratchFolder folder;
  for (const std::string legal_in_one : {"reg final;", "logic [1:0] state;"}) {
    const std::string file =
        folder.write("lcd.v", "module lcd;\n" + legal_in_one + "\nwire wire;\nendmodule\n");
    const Checked run = check(file, "--lcd hd44780");
    EXPECT_THAT(run, Exits(2, "lcd.v:3:"));
    EXPECT_THAT(run, testing::Not(Exits(2, "lcd.v:2:")));
  }
}

TEST(SitesOwnVerilatorScript, IsNotGoneRound) {
  const ScratchFolder folder;
  for (const std::string name : {"verilator", "verilator_bin"}) {
    std::filesystem::permissions(folder.write(name, "#!/bin/sh\necho this is $0.\n"),
                                 std::filesystem::perms::owner_all);
  }
  const std::string program = LCDCHECK_BINARY_DIR "/bin/lcdcheck";
  EXPECT_THAT(run_program({"env", "PATH=" + folder.path().string(), program, "run",
                           fixture("faulty/endings.sv"), "--lcd", "hd44780"}),
              Exits(2, "/verilator."));
}

TEST(MissingTool, IsNamed) {
  const std::string program = LCDCHECK_BINARY_DIR "/bin/lcdcheck";
  EXPECT_THAT(run_program({"env", "PATH=/nonexistent", program, "run", fixture("faulty/endings.sv"),
                           "--lcd", "hd44780"}),
              Exits(2, "install Verilator 5, as with `apt install verilator`"));
}

}  // namespace
}  // namespace lcdcheck
