// Scripts against designs, through the program.

#include <fmt/format.h>

#include <bitset>

#include "tests/tb/host/hosted.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

// Ten writes, of which the last two are text.
constexpr const char* kGreeting = R"(write 0 0x30
wait 5ms
write 0 0x30
wait 200us
write 0 0x30
write 0 0x38
write 0 0x08
write 0 0x01
wait 2ms
write 0 0x06
write 0 0x0C
write 0 0x148
write 0 0x169
)";

LCDCHECK_ON_EACH_ENGINE(Scripted);

Checked scripted(const ScratchFolder& folder, const std::string& text, const std::string& options) {
  return hosted(folder, "s.host", text, "--clock clk=1MHz " + options);
}

TEST_P(Scripted, EachBusMakesEachAccessOnceAndReportsAnError) {
  for (const std::string top : {"classic", "pipelined", "apb", "axi", "avalon"}) {
    SCOPED_TRACE(top);
    const std::string options = engine() + "--top " + top;
    const Checked checked = scripted(
        folder, std::string(kGreeting) + "read 4 1\npoll 4 1 0\nread 4 0\nread 8 10", options);
    EXPECT_THAT(checked, Exits(0, "nothing new to do"));
    EXPECT_THAT(checked.text, ElementsAre("Hi", ""));
    EXPECT_THAT(scripted(folder, "\nwrite 12 5", options),
                Exits(2, "the slave answered write 0xC 0x05 at s.host:2 with a bus error"));
    EXPECT_THAT(scripted(folder, "read 12", options),
                Exits(2, "read 0xC at s.host:1 with a bus error"));
  }
}

TEST_P(Scripted, AHostThatDoesNotFinishIsIncomplete) {
  for (const auto& [text, options, words] : std::vector<std::array<std::string, 3>>{
           {"write 16 0", "",
            "nothing new to do, and the slave had not answered write 0x10 0x00 at s.host:1"},
           {"read 8 1", "", "read 0x8 at s.host:1 gave 0x00, and not 0x01"},
           {"wait 1ms\nwait !idle", "", "had waited for '!idle' since 1.000000 ms at s.host:2"},
           {"poll 4 1 1", "--for 1ms", "still at work at s.host:1"},
           {std::string(kGreeting) + "wait 20ms", "--for 20ms", "still at work at s.host:14"}}) {
    const Checked checked = scripted(folder, text, engine() + "--top classic " + options);
    EXPECT_THAT(checked, Exits(2, words));
    EXPECT_EQ(checked.verdict, "incomplete");
  }
}

TEST_P(Scripted, ARunDoesNotRestWhileTheHostWaits) {
  const Checked checked =
      hosted(folder, "s.host", std::string(kGreeting) + "wait 1s\nwrite 0 0x121",
             engine() + "--top classic --clock clk=100kHz");
  EXPECT_THAT(checked, Exits(0, "PASS"));
  EXPECT_THAT(checked.text, ElementsAre("Hi!", ""));
}

TEST_P(Scripted, AWaitForAPortEndsAsItRises) {
  // The write is taken at 1.5 us, and the peripheral is idle 49 cycles later.
  const std::string script = "write 0 0x30\nwait idle\nread 4 0";
  EXPECT_THAT(scripted(folder, script, engine() + "--top classic --for 52.5us"),
              Exits(2, "still at work at s.host:3"));
  EXPECT_THAT(scripted(folder, script, engine() + "--top classic --for 52.501us"),
              Exits(0, "PASS"));
}

TEST_P(Scripted, WaitsAreExactAndBeginWhenResetEnds) {
  const auto pulse = [&](const char* width) {
    return scripted(folder, fmt::format("wait 1us\nset strobe 1\nwait {}\nset strobe 0", width),
                    engine() + "--top wires --for 1ms");
  };
  EXPECT_THAT(pulse("450ns").failed, IsEmpty());
  const Checked checked = pulse("449999ps");
  EXPECT_THAT(checked.failed, ElementsAre("PWEH"));
  EXPECT_THAT(checked, Exits(1, "host: after set strobe 0 at s.host:4"));
  EXPECT_THAT(scripted(folder, "uart rx 100000 \"0\"",
                       engine() + "--top terminal --reset rs=1:3ms --transfers --for 4ms"),
              Exits(0, "3.10"));
}

TEST_P(Scripted, AUartSendsFramesWithoutAnyBus) {
  const Checked checked = scripted(folder, R"(uart rx 100000 "0"
wait 5ms
uart rx 100000 "008\x08\x01"
wait 2ms
uart rx 100000 "\x06\x0C"
set rs 1
uart rx 100000 "a \"#\""
)",
                                   engine() + "--top terminal");
  EXPECT_THAT(checked, Exits(0, "PASS"));
  EXPECT_THAT(checked.text, ElementsAre("a \"#\"", ""));
}

std::string in_a_lane(const std::string& text) {
  std::string bits = "b";
  for (const char c : text) bits += std::bitset<8>(c).to_string();
  return bits + " ,\n";
}

TEST_P(Scripted, AFindingNamesTheAccessAndTheWaveformShowsIt) {
  const Checked checked =
      scripted(folder, "write 0 0x30\nwrite 0 0x31\nwait 1ms\nread 8\nwrite 0 0x32\npoll 4 1 0",
               engine() + "--top classic");
  EXPECT_THAT(checked, Exits(1, "host: after write 0x0 0x31 at s.host:2\n"));
  EXPECT_THAT(checked.output, HasSubstr("host: s.host:4: read 0x8 = 0x02\n"));
  const std::string waves = contents_of(folder / "out/bus.vcd");
  EXPECT_THAT(waves, AllOf(HasSubstr("#500000\n" + in_a_lane("write 0x0 0x30 ...")),
                           HasSubstr(in_a_lane("write 0x0 0x30")),
                           HasSubstr(in_a_lane("read 0x4 = 0x00"))));
  EXPECT_EQ(waves.find(in_a_lane("read 0x4 = 0x01")), waves.rfind(in_a_lane("read 0x4 = 0x01")));
  EXPECT_THAT(contents_of(folder / "out/bus.gtkw"), HasSubstr("lcd.decoded.host"));
  EXPECT_THAT(run_in(folder.path(), "lcdcheck trace out/bus.vcd --lcd hd44780 --powered-for 1s"),
              Exits(0, "in 3 transfers"));

  hosted(folder, "s.host", "write 0 0x30\nwrite 0 0x31",
         engine() + "--top classic --clock clk=4MHz");
  EXPECT_THAT(
      contents_of(folder / "out/report.json"),
      HasSubstr(
          R"("host": "during write 0x0 0x31 at s.host:2; after write 0x0 0x30 at s.host:1")"));
}

TEST(Script, IsCheckedAgainstTheDesignBeforeItRuns) {
  const ScratchFolder folder;
  for (const auto& [line, words] : std::vector<std::pair<std::string, std::string>>{
           {"write 0 0x200", "s.host:2: 0x200 does not fit 'wb_dat_i'"},
           {"read 0 0x10000", "s.host:2: 0x10000 does not fit 'wb_dat_o'"},
           {"write 1 0", "s.host:2: 'wb_adr_i' begins at bit 2"},
           {"wait idl", "s.host:2: module 'classic' has no output 'idl'; did you mean 'idle'?"},
           {"set clk 1", "s.host:2: 'clk' is already a clock"},
           {"set wb_we_i 1", "s.host:2: 'wb_we_i' belongs to the bus"}}) {
    const Checked checked = scripted(folder, "write 0 0x1FF\n" + line, "--top classic");
    EXPECT_THAT(checked, Exits(2, words));
    EXPECT_EQ(checked.verdict, "");
  }
}

TEST(Script, FollowsAnotherAndIsFoundBesideAConfigFile) {
  const ScratchFolder folder;
  folder.write("ci/start.host", kGreeting);
  folder.write("ci/more.host", "write 0 0x121\nread 8 0");
  folder.write(
      "ci/check.toml",
      "host = ['start.host', 'more.host']\nlcd = 'hd44780'\nclock = 'clk=1MHz'\ntop = 'apb'");
  EXPECT_THAT(
      run_in(folder.path(), "lcdcheck run --config ci/check.toml " +
                                shell_word(LCDCHECK_SOURCE_DIR "/tests/tb/host/faulty/slaves.sv")),
      Exits(2, "at ci/more.host:2 gave 0x0B"));
}

TEST(Script, ThatPollsInVainEndsWithoutFor) {
  const ScratchFolder folder;
  EXPECT_THAT(hosted(folder, "s.host", "poll 4 1 1", "--top classic --clock clk=100MHz"),
              Exits(2, "at 60.000000 ms: the host had made 3 million calls"));
}

TEST(IdleSlavePort, GetsANoteInsteadOfGuessesAboutInputs) {
  const Checked checked = check(LCDCHECK_SOURCE_DIR "/tests/tb/host/faulty/slaves.sv",
                                "--lcd hd44780 --top apb --clock clk=1MHz");
  EXPECT_THAT(checked.failed, Contains("no-activity"));
  EXPECT_THAT(checked.output,
              AllOf(HasSubstr("APB slave port: give --host"), Not(HasSubstr("--set"))));
}

}  // namespace
}  // namespace lcdcheck
