#include <fmt/format.h>

#include <gmock/gmock.h>

#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

constexpr const char* kVcdHeader =
    "$timescale 1us $end\n$var wire 1 e e $end\n$var wire 1 r rs $end\n$var wire 8 d db $end\n"
    "$enddefinitions $end\n#0\n0e\n1r\nb1000001 d\n";

/// So many writes, 100 us apart, that they fill more than a pipe.
std::string many_writes(const std::string& rise, const std::string& fall, const char* mark) {
  std::string text;
  for (int us = 100; us <= 1'000'000; us += 100)
    text += fmt::format("{0}{1}{2}{0}{3}{4}", mark, us, rise, us + 5, fall);
  return text;
}

class InterruptedTrace : public testing::Test {
 protected:
  /// Checks `file` while `writer` fills the pipe, which stays open, and then sends the signal.
  Exit check(const std::string& file, const std::string& writer, const std::string& signal) {
    return run_in(folder.path(),
                  "mkfifo pipe; chmod +x fst2vcd; exec 3<>pipe\n"
                  "PATH=$PWD:$PATH lcdcheck trace " +
                      file + " --lcd hd44780 --midstream --expect-text never --out out <pipe &\n" +
                      writer + " >&3\nkill -" + signal + " $!; wait $!");
  }

  void expect_a_whole_report(const Exit& exit, const std::string& signal) {
    EXPECT_EQ(exit.status, 2);
    EXPECT_THAT(exit.output, AllOf(HasSubstr("(SIG" + signal + ")"), HasSubstr("\nINCOMPLETE: "),
                                   Not(HasSubstr("error")), Not(HasSubstr("cut off"))));
    EXPECT_THAT(contents_of(folder / "out/report.json"), HasSubstr("\"incomplete\""));
  }

  ScratchFolder folder;
  std::string vcd = folder.write("a.vcd", kVcdHeader + many_writes("\n1e\n", "\n0e\n", "#"));
  std::string converter = folder.write("fst2vcd", "#!/bin/sh\nexec cat pipe\n");
};

TEST_F(InterruptedTrace, OfStandardInput) {
  expect_a_whole_report(check("-", "cat a.vcd", "INT"), "INT");
}

TEST_F(InterruptedTrace, OfACsvFileThatStopsWithinARow) {
  folder.write("a.csv", "Time [us],e,rs,db7,db6,db5,db4\n0,0,1,0,1,0,0\n" +
                            many_writes(",1,1,0,1,0,0\n", ",0,1,0,1,0,0\n", "") + "1000100,1,");
  expect_a_whole_report(check("pipe", "cat a.csv", "TERM"), "TERM");
}

TEST_F(InterruptedTrace, OfAnFstFileWhoseConverterIsSilent) {
  ASSERT_EQ(run_program({"vcd2fst", vcd, folder / "a.fst"}).status, 0);
  expect_a_whole_report(check("a.fst", "cat a.vcd", "INT"), "INT");
}

TEST_F(InterruptedTrace, BeforeAnyValuesSaysSo) {
  const Exit exit = check("-", "{ echo '$comment'; yes | head -n 100000; }", "INT");
  EXPECT_EQ(exit.status, 2);
  EXPECT_THAT(exit.output, HasSubstr("no values had been read from standard input when it was"));
}

}  // namespace
}  // namespace lcdcheck
