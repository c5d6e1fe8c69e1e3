#include "tb/os/progress.h"

#include <gmock/gmock.h>
#include <pty.h>
#include <unistd.h>

#include <cstdlib>
#include <iostream>

#include "tb/os/process.h"
#include "tb/os/progress_text.h"
#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using std::chrono::seconds;
using testing::ContainsRegex;
using testing::HasSubstr;

std::string words_for(const Headway& headway) { return std::string(ProgressText(headway).view()); }

TEST(ProgressWords, GiveTheTimeLeftAtThePaceSoFar) {
  EXPECT_EQ(words_for({"compiling", seconds(12)}), "compiling: 12 s so far");
  EXPECT_EQ(words_for({"reading", seconds(10), 0.25}), "reading: 25%, about 30 s left");
  EXPECT_EQ(words_for({"running", seconds(5), 0, {{1250_ms, 5_s, false, 1}}}),
            "running: 1.250 s of 5 s, 1 transfer, about 15 s left");
  EXPECT_EQ(words_for({"running", seconds(3), 0, {{50_ms, 10_s, true, 82}}}),
            "running: 50 ms, 82 transfers, at most 10 min left");
  EXPECT_EQ(words_for({"running", seconds(3), 0, {{Time(), 10_s, true, 0}}}),
            "running: 0 ms, 0 transfers");
}

/// Standard error is a terminal of 20 columns.
class OnATerminal : public testing::Test {
 protected:
  OnATerminal() {
    const winsize size{24, 20, 0, 0};
    int terminal = -1;
    EXPECT_EQ(openpty(&screen_, &terminal, nullptr, nullptr, &size), 0);
    dup2(terminal, STDERR_FILENO);
    close(terminal);
    setenv("TERM", "xterm", 1);
  }
  ~OnATerminal() override {
    dup2(errors_, STDERR_FILENO);
    close(errors_);
    close(screen_);
  }

  /// Closes the terminal.
  std::string all_shown() const {
    dup2(errors_, STDERR_FILENO);
    std::string shown;
    for (char byte = 0; read(screen_, &byte, 1) == 1;) shown += byte;
    return shown;
  }

 private:
  int errors_ = dup(STDERR_FILENO);
  int screen_ = -1;
};

TEST_F(OnATerminal, TheLineFitsAndIsErasedAtTheEnd) {
  {
    const Progress progress(seconds(0));
    Progress::begin("a stage with a very long name");
    Progress::tick();
  }
  EXPECT_EQ(all_shown(), "\ra stage with a ve\x1B[K\r\x1B[K");
}

TEST_F(OnATerminal, TheLineMakesWayForOtherOutput) {
  {
    StatusLine line;
    line.show("one");
    std::cerr << "design: ";
    line.show("two");
    std::cerr << "hello" << '\n';
    line.show("three");
  }
  EXPECT_EQ(all_shown(), "\rone\x1B[K\r\x1B[Kdesign: hello\r\n\rthree\x1B[K\r\x1B[K");
}

TEST_F(OnATerminal, NothingComesFromShortWorkACopyOrADumbTerminal) {
  {
    const Progress progress(std::chrono::hours(1));
    Progress::tick();
  }
  {
    const Progress progress(seconds(0));
    run_in_a_copy([] { return Progress::tick(), 0; });
  }
  setenv("TERM", "dumb", 1);
  const Progress progress(seconds(0));
  Progress::tick();
  EXPECT_EQ(all_shown(), "");
}

class ProgressOfARun : public testing::TestWithParam<const char*> {};

INSTANTIATE_TEST_SUITE_P(Each, ProgressOfARun, testing::Values("verilator", "icarus", "ghdl"),
                         [](const auto& test) { return test.param; });

TEST_P(ProgressOfARun, ShowsUntilTheReport) {
  const ScratchFolder folder;
  const std::string engine = GetParam();
  const std::string design = engine == "ghdl" ? "refresher.vhd" : "refresher.sv";
  folder.write("job", "exec lcdcheck run " +
                          shell_word(LCDCHECK_SOURCE_DIR "/tests/bench/" + design) +
                          " --lcd hd44780 --clock clk_i=50MHz --for 100000s --engine " + engine);
  // Ctrl-C is typed once the line is there.
  const Exit run = run_in(folder.path(), R"(
    { until grep -qs -e left -e error: shown; do sleep 0.05; done; printf '\3'; } |
      TERM=xterm NO_COLOR=1 script -qefc 'exec sh job' shown)");
  EXPECT_EQ(run.status, 2);
  EXPECT_THAT(run.output,
              ContainsRegex("\rsimulating: [0-9.]+ m?s of 100000 s, [0-9]+ transfers?, about "));
  EXPECT_THAT(run.output, HasSubstr("\r\x1B[Kchecked refresher"));
  EXPECT_LT(run.output.rfind("\x1B[K"), run.output.find("checked refresher"));
}

}  // namespace
}  // namespace lcdcheck
