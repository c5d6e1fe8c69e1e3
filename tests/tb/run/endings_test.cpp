// The ways in which `lcdcheck run` ends.

#include <csignal>

#include "lcdcheck/time.h"
#include "models/core/text.h"
#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

const std::vector<std::string> kShown = {"!", ""};

LCDCHECK_ON_EACH_ENGINE(Ending);

std::string job_options(int job) {
  return " --engine " + Ending::GetParam() +
         " --lcd hd44780 --clock clk=1MHz --set job=" + std::to_string(job) + " ";
}

Checked run_job(int job, const std::string& options = "") {
  return check(fixture("faulty/endings.sv"), job_options(job) + options);
}

/// Starts a run that would last for hours, and then the shell commands `meanwhile`. They have its
/// process in $run, and that of its simulator in $child if it has one.
Checked disturbed(const ScratchFolder& folder, const std::string& meanwhile) {
  const Exit exit =
      run_in(folder.path(), "set +e; lcdcheck run " + shell_word(fixture("faulty/endings.sv")) +
                                job_options(9) + R"(--for 100000s --timeout 300s --out . >log 2>&1 &
      run=$!
      until grep -qs -e running -e error log; do sleep 0.05; done
      child=$(cat /proc/$run/task/*/children)
      )" + meanwhile + R"(
      wait $run; status=$?; cat log
      for try in $(seq 100); do
        grep -qs '^State:.[^Z]' /proc/${child% }/status || exit $status
        sleep 0.1
      done
      echo a child is left)");
  return with_report(exit, folder.path());
}

void expect_whole_report_but_no_pass(const Checked& run, const std::string& words) {
  EXPECT_THAT(run, Exits(2, words));
  EXPECT_EQ(run.verdict, "incomplete");
  EXPECT_THAT(run.text, testing::ContainerEq(kShown));
}

TEST_P(Ending, FinishCanPass) {
  EXPECT_THAT(run_job(1, "--for 1s"), Exits(0, "21.000500 ms: the design called $finish"));
}

TEST_P(Ending, StopFatalAndErrorLeaveAWholeReport) {
  expect_whole_report_but_no_pass(run_job(2), "endings.sv:23");
  expect_whole_report_but_no_pass(run_job(3), "no way on");
  expect_whole_report_but_no_pass(run_job(4), "not quite right");
  expect_whole_report_but_no_pass(run_job(10, "--for 22ms"), "found at the end");
}

/// Runs faulty/late.sv, on so slow a clock that ten seconds cost nothing.
Checked run_late(const std::string& options) {
  return check(fixture("faulty/late.sv"),
               " --engine " + Ending::GetParam() + " --top late --lcd hd44780 " + options);
}

TEST_P(Ending, ADesignThatHasStoppedEndsAtOnceButNotBeforeItsInputs) {
  EXPECT_THAT(run_late("--clock clk=10kHz"),
              Exits(0, "at 60.000000 ms: the design had nothing new to do"));
  const Checked woken = run_late("--clock clk=10kHz --set again=1@2s");
  EXPECT_THAT(woken, Exits(1, "nothing new to do"));
  EXPECT_THAT(woken.failed, ElementsAre("busy"));
}

TEST_P(Ending, AFaultAfterTheFirstRestIsFoundAndTheScreenIsKept) {
  const Checked run = run_late("--clock clk=10kHz --set pause=30000 --expect-text !");
  EXPECT_THAT(run, Exits(1, "first rest, at 530.000000 ms; it changed later"));
  EXPECT_THAT(run.failed, ElementsAre("busy"));
  EXPECT_EQ(run.text, kShown);
}

TEST_P(Ending, StateThatIsHardToSeeIsNotTakenForRest) {
  std::vector<std::string> places = {"MEMORY", "INSTANCE", "PACKAGE", "REAL",
                                     "TIME",   "RANDOM",   "WAIT"};
  if (!on_icarus()) places.insert(places.end(), {"QUEUE", "STRING"});
  for (const std::string& place : places) {
    EXPECT_THAT(run_late("--clock clk=10kHz -D IN_" + place), Exits(1, "error[busy]")) << place;
  }
}

TEST_P(Ending, AnOpenRunStopsAfterTenSeconds) {
  EXPECT_THAT(run_late("--clock clk=10kHz --set pause=200000"), Exits(0, "10 s had passed"));
}

TEST_P(Ending, AnOpenRunStopsWhenItsBudgetIsSpent) {
  // Either clock makes its engine's budget of cycles in five seconds.
  const Checked run =
      run_late(std::string("--set pause=0xFFFFFFFF --every-cycle ") +
               (on_icarus() ? "-G SLOW=30 --clock clk=300kHz" : "-G SLOW=1000 --clock clk=10MHz"));
  ASSERT_THAT(run, Exits(0, "ms: the budget of cycles"));
  const std::string opening = "ended: at ";
  const double end_ms = std::stod(run.output.substr(run.output.find(opening) + opening.size()));
  EXPECT_NEAR(end_ms, 530 + 5000, 50);
}

Checked run_skipping(const std::string& options) {
  return check(fixture("faulty/late.sv"),
               "--top late --lcd hd44780 -G SLOW=10000 --clock clk=100MHz " + options);
}

TEST(SkippingRun, SpendsNoBudgetOnTheCyclesThatItSkips) {
  const Checked run = run_skipping("--set pause=900000000");
  EXPECT_THAT(run, Exits(1, "at 9000."));
  EXPECT_THAT(run.failed, ElementsAre("busy"));
}

// With a real in it, the design's state is not compared.
TEST(SkippingRun, EndsOnceItIsProvedThatNoPinWillChange) {
  const ScratchFolder folder;
  const std::string design = folder.write(
      "late.sv", replaced(contents_of(fixture("faulty/late.sv")), "int step, part;",
                          "int step, part; real when;"
                          "always @(posedge lcd_on) begin when = $realtime; $display(when); end"));
  const std::string options = "--top late --lcd hd44780 -G SLOW=100 --clock clk=1MHz ";
  EXPECT_THAT(check(design, options), Exits(0, "the design had nothing new to do"));
  EXPECT_THAT(check(design, options + "--every-cycle"), Exits(0, "10 s had passed"));
  EXPECT_THAT(check(design, options + "--set pause=9000000"), Exits(1, "error[busy]"));
}

TEST_P(Ending, ATimeOutAfterTheFirstRestKeepsTheVerdict) {
  Checked run{};
  for (int seconds = 1; run.status != 0 || run.verdict.empty(); seconds *= 2) {
    ASSERT_LT(seconds, 200) << run.output;
    run = run_late("--clock clk=10kHz -D CRAWL --timeout " + std::to_string(seconds) + "s");
  }
  EXPECT_THAT(run, Exits(0, "(--timeout), after the screen's first rest"));
  EXPECT_EQ(run.text, kShown);
}

TEST_P(Ending, OnlyAnOpenRunMustWriteDisplayData) {
  const Checked run = run_late("--clock clk=10kHz --set mute=1");
  EXPECT_THAT(run, Exits(1, "never given data to display"));
  EXPECT_THAT(run.failed, ElementsAre("no-activity"));
  EXPECT_EQ(run_late("--clock clk=10kHz --set mute=1 --for 1s").status, 0);
}

TEST_P(Ending, AScreenThatIsCaughtInMidRedrawIsSaidToBe) {
  const std::string options = "--clock clk=10kHz --set again=1@100ms --for ";
  EXPECT_THAT(run_late(options + "100.5ms"), Exits(0, "mid-redraw"));
  EXPECT_THAT(run_late(options + "99ms").output, Not(HasSubstr("mid-redraw")));
}

TEST_P(Ending, TheSupplysSwitchIsNotedUntilItIsGiven) {
  EXPECT_THAT(run_late("--clock clk=10kHz"), Exits(0, "add --pin power=lcd_on"));
  const Checked run = run_late("--clock clk=10kHz --pin power=lcd_on");
  EXPECT_THAT(run.failed, ElementsAre("power-on"));
  EXPECT_EQ(run.measured_ps.at("power-on"), (10'100_us).ps());
}

TEST_P(Ending, ATimeOutLeavesAWholeReport) {
  // The limit covers the build too, which takes as long as the machine's load makes it.
  Checked run{};
  for (int seconds = 1; run.text != kShown && seconds < 200; seconds *= 2) {
    run = run_job(0, "--for 100000s --timeout " + std::to_string(seconds) + "s");
    EXPECT_THAT(run, Exits(2, "timed out"));
  }
  expect_whole_report_but_no_pass(run, "--timeout");
}

TEST_P(Ending, ASignalLeavesAWholeReportAndNoChild) {
  for (const std::string name : {"INT", "TERM"}) {
    expect_whole_report_but_no_pass(disturbed(folder, "kill -" + name + " $run"), "SIG" + name);
    std::filesystem::remove(folder / "log");
  }
}

TEST_P(Ending, AKilledRunLeavesNoReportAndNoChild) {
  const Checked run = disturbed(folder, "kill -KILL $run");
  EXPECT_EQ(run.status, 128 + SIGKILL) << run.output;
  EXPECT_EQ(run.verdict, "");
}

TEST_P(Ending, ASimulatorThatDiesIsNoPass) {
  if (!on_icarus()) {
    EXPECT_EQ(disturbed(folder, "kill -SEGV $run").verdict, "");
    return;
  }
  for (const std::string name : {"KILL", "SEGV", "INT"}) {
    expect_whole_report_but_no_pass(disturbed(folder, "kill -" + name + " $child"),
                                    "the simulator ended too soon");
    std::filesystem::remove(folder / "log");
  }
}

TEST_P(Ending, ASecondRunOnOneFolderIsRefusedAtOnce) {
  const Checked run = disturbed(
      folder, "lcdcheck run absent.v --lcd hd44780 --out .; echo status $?; kill -TERM $run");
  EXPECT_THAT(run.output, HasSubstr("give each its own --out folder\nstatus 2\n"));
  expect_whole_report_but_no_pass(run, "SIGTERM");
}

TEST_P(Ending, AFailedSimulationLeavesNoReport) {
  const Checked missing = run_job(5);
  EXPECT_THAT(missing, Exits(2, "cannot open 'absent.hex'"));
  EXPECT_EQ(missing.verdict, "");
  EXPECT_THAT(run_job(7), Exits(2, "a combinational loop"));
}

TEST_P(Ending, AnEndlessLoopIsCaughtWithNoTimeOut) {
  EXPECT_THAT(run_job(6), Exits(2, "never settles at 21000500 ns"));
}

TEST_P(Ending, WhatTheDesignPrintsIsInertAndCannotBuryTheReport) {
  const Checked run = run_job(8, "--for 22ms");
  EXPECT_THAT(run, Exits(0, "design: line 0 \\x1B[2J\n"));
  EXPECT_THAT(run.output, HasSubstr("design: line 999 "));
  EXPECT_THAT(run.output, HasSubstr("printed 1000 lines"));
  EXPECT_THAT(run.output, Not(HasSubstr("line 500")));
  EXPECT_THAT(run.output, Not(HasSubstr("\033")));
}

}  // namespace
}  // namespace lcdcheck
