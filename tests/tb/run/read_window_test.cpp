#include <fmt/format.h>

#include "models/core/text.h"
#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;

constexpr const char* kSampled = " --clock clk=1MHz --powered-for 1s --for 1ms ";
constexpr const char* kTooEarly = "[read-window]: the master took DB too early";
constexpr const char* kTooLate = "[read-window]: the master took DB too late";

Checked sample(const std::string& options) {
  return check(fixture("faulty/sampler.v"),
               std::string("--lcd hd44780 --engine icarus") + kSampled + options);
}

LCDCHECK_ON_EACH_ENGINE(ReadWindowLimits);

// The flag is taken 1 us after E rises, or 1 us after it falls.
TEST_P(ReadWindowLimits, PassExactlyAndFailOnePicosecondPast) {
  const ScratchFolder profiles{ScratchFolder::WithNoSpace()};
  const auto with = [&](int take, const std::string& limit) {
    const std::string profile =
        profiles.write("p.toml", "format = 1\nextends = \"hd44780\"\n[limits]\n" + limit + "\n");
    return check(fixture("faulty/sampler.v"),
                 fmt::format("--lcd {} -G TAKE={} {}", profile, take, kSampled));
  };
  EXPECT_EQ(with(3, "tDDR = \"1000ns\"").status_of["read-window"], "pass");
  EXPECT_THAT(with(3, "tDDR = \"1000001ps\"").output, HasSubstr(kTooEarly));
  EXPECT_EQ(with(7, "tDHR = \"1000ns\"").status_of["read-window"], "pass");
  EXPECT_THAT(with(7, "tDHR = \"999999ps\"").output, HasSubstr(kTooLate));
}

TEST_P(ReadWindowLimits, HoldOnASplitBusWithNoEnable) {
  std::string text = contents_of(fixture("faulty/sampler.v"));
  text = replaced(text, "inout [7:0] db", "output [7:0] db, input [7:0] back");
  text = replaced(replaced(text, "db[7]", "back[7]"), "8'bz", "0");
  const std::string options = std::string("--lcd hd44780 --pin db_in=back -G TAKE=7") + kSampled;
  EXPECT_THAT(check(folder.write("split.v", text), options).output, HasSubstr(kTooLate));
}

TEST(ReadWindow, NamesTheFirstReadWhoseSampleCameWithTheRiseOfE) {
  const Checked run = sample("-G TAKE=2");
  EXPECT_THAT(run.output, HasSubstr(kTooEarly));
  // The clock first rises at 0.5 us, and the second strobe ends 16 + 6 cycles later.
  EXPECT_THAT(run.output, HasSubstr("at 0.022500 ms, reading"));
  EXPECT_THAT(run.output, HasSubstr("valid from 190 ns after E rises until 20 ns after E falls"));
}

TEST(ReadWindow, FollowsTheSampleThroughASynchroniser) {
  EXPECT_EQ(sample("-G STAGES=2 -G TAKE=8").status_of["read-window"], "pass");
  EXPECT_THAT(sample("-G STAGES=2 -G TAKE=9").output, HasSubstr(kTooLate));
}

TEST(ReadWindow, LetsAMasterWatchTheFlagOrIgnoreIt) {
  EXPECT_EQ(sample("-G WATCHES=1").status_of["read-window"], "pass");
  EXPECT_EQ(sample("-G TAKE=9 -G IGNORES=1").status_of["read-window"], "pass");
}

// It reads for more than 5 million cycles, so its second runs go on beside the first.
TEST(ReadWindow, IsJudgedAlikeInALongRun) {
  const ScratchFolder folder;
  const std::string endless = folder.write(
      "endless.v", replaced(contents_of(fixture("faulty/sampler.v")), "if (n < 5)", ""));
  const auto with = [&](const std::string& take) {
    return check(endless,
                 "--lcd hd44780 --clock clk=1MHz --powered-for 1s --for 5100ms -G TAKE=" + take);
  };
  EXPECT_EQ(with("3").status_of["read-window"], "pass");
  EXPECT_THAT(with("7").output, HasSubstr(kTooLate));
}

TEST(ReadWindow, IsAWarningLikeAnyOther) {
  EXPECT_EQ(sample("-G TAKE=9").status_of["read-window"], "warn");
  EXPECT_EQ(sample("-G TAKE=9 --strict").status_of["read-window"], "fail");
  EXPECT_EQ(sample("-G TAKE=9 --strict --waive read-window").status_of["read-window"], "waived");
}

TEST(ReadWindow, IsCheckedOnGhdl) {
  const ScratchFolder folder;
  std::string poller = contents_of(LCDCHECK_SOURCE_DIR "/tests/tb/vhdl/faulty/poller.vhd");
  poller.replace(poller.find("19999"), 5, "99");
  const std::string options =
      "--lcd hd44780 --clock clk=1MHz --powered-for 1s --for 1ms --engine ghdl";
  EXPECT_EQ(check(folder.write("good.vhd", poller), options).status_of["read-window"], "pass");
  std::string late = poller;
  late.insert(late.find("busy <= db(7)"), "end if; if t = 3 then ");
  EXPECT_THAT(check(folder.write("late.vhd", late), options).output, HasSubstr(kTooLate));
}

TEST(ReadWindow, IsUncheckedWithNoRead) {
  EXPECT_EQ(check(fixture("faulty/sampler.v"),
                  "--lcd hd44780 --engine icarus --clock clk=1MHz --powered-for 1s --for 10us")
                .status_of["read-window"],
            "unchecked");
}

}  // namespace
}  // namespace lcdcheck
