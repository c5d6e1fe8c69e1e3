#include <gmock/gmock.h>

#include <sstream>

#include "lcdcheck/error.h"
#include "tb/options/command_line.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

/// Splits at spaces, and then adds `more` as they are.
Options parse(const std::string& line, const std::vector<std::string>& more = {}) {
  std::istringstream words(line);
  std::vector<std::string> arguments{std::istream_iterator<std::string>(words), {}};
  arguments.insert(arguments.end(), more.begin(), more.end());
  std::ostringstream help;
  return parse_command_line(arguments, help).value();
}

TEST(CommandLine, TakesVerilatorsForms) {
  const Options options = parse(
      "run -GA=1 a.v -G B=2 -DX -Iinc b.v +define+Y --lcd=hd44780 --clock clk=50MHz c.v -f list "
      "-- --timing -Wno-WIDTH");
  EXPECT_THAT(options.run.sources.files, ElementsAre("a.v", "b.v", "c.v"));
  EXPECT_THAT(options.run.sources.parameters, ElementsAre("A=1", "B=2"));
  EXPECT_THAT(options.run.sources.defines, ElementsAre("X"));
  EXPECT_THAT(options.run.sources.include_folders, ElementsAre("inc"));
  EXPECT_THAT(options.run.sources.file_lists, ElementsAre("list"));
  EXPECT_THAT(options.run.sources.verilator_arguments,
              ElementsAre("+define+Y", "--timing", "-Wno-WIDTH"));
}

TEST(CommandLine, FillsInTheSettings) {
  const Options options = parse(
      "demo st7920 --powered-for 1s --skew 2ns --osc 480kHz --waive tas --expect-fail busy "
      "--strict --start random-ram=7 --start stuck-busy --out o --emit json,png");
  const Settings& settings = options.settings;
  EXPECT_EQ(settings.profile, "st7920");
  EXPECT_EQ(settings.powered_for, 1_s);
  EXPECT_EQ(settings.skew, 2_ns);
  EXPECT_EQ(settings.oscillator, 480_kHz);
  EXPECT_EQ(settings.waivers.at(0).rule, Rule::kTas);
  EXPECT_THAT(settings.expected_failures, ElementsAre(Rule::kBusy));
  EXPECT_EQ(settings.random_ram, 7U);
  EXPECT_TRUE(settings.strict && settings.stuck_busy && !settings.mid_byte);
  EXPECT_THAT(options.formats, ElementsAre("json", "png"));
}

TEST(CommandLine, LeavesExpectedTextAsItIs) {
  const std::vector<std::string> rows = {"",      "--out", "-o", "1",  "ms",
                                         "[a,b]", " x ",   "--", "{}", "%%"};
  std::vector<std::string> arguments;
  for (const std::string& row : rows) arguments.insert(arguments.end(), {"--expect-text", row});
  EXPECT_EQ(parse("trace - --lcd t6963c", arguments).expected_text, rows);
  EXPECT_EQ(parse("run a.v --lcd t6963c", arguments).expected_text, rows);
  EXPECT_THAT(parse("trace - --expect-text= --lcd t6963c").expected_text, ElementsAre(""));
}

TEST(CommandLine, JoinsAUnitToItsNumber) {
  const Options options = parse(
      "run a.v --lcd hd44780 --clock clk=50 MHz --reset r=0:1.5 us --set a=1@2 ms --for=10 ms "
      "-o out --internals 1 ms:2 ms --osc 190 kHz --set b=1 s",
      {"--skew", "2 ns"});
  EXPECT_THAT(options.run.stimulus.clocks, ElementsAre("clk=50MHz"));
  EXPECT_THAT(options.run.stimulus.resets, ElementsAre("r=0:1.5us"));
  EXPECT_THAT(options.run.stimulus.inputs, ElementsAre("a=1@2ms", "b=1"));
  EXPECT_THAT(options.run.sources.files, ElementsAre("a.v", "s"));
  EXPECT_EQ(options.run.duration, 10_ms);
  EXPECT_EQ(options.run.internals, std::pair(1_ms, 2_ms));
  EXPECT_EQ(options.settings.oscillator, 190_kHz);
  EXPECT_EQ(options.settings.skew, 2_ns);
  EXPECT_EQ(options.out, "out");
  EXPECT_THAT(options.as_typed, testing::Not(HasSubstr("out")));
  EXPECT_EQ(parse_plugin_options("--powered-for 20 ms").settings.powered_for, 20_ms);
}

TEST(CommandLine, GivesHelpAndTheVersionByTheirUsualNames) {
  const auto printed = [](const std::vector<std::string>& arguments) {
    std::ostringstream out;
    EXPECT_FALSE(parse_command_line(arguments, out));
    return out.str();
  };
  EXPECT_EQ(printed({"help"}), printed({"--help"}));
  EXPECT_THAT(printed({"help", "trace"}), HasSubstr("--midstream"));
  EXPECT_THAT(printed({"trace", "a.v", "-h"}), HasSubstr("--midstream"));
  for (const char* word : {"-v", "-V", "version"})
    EXPECT_EQ(printed({word}), printed({"--version"}));
}

TEST(CommandLine, TakesAVcdByAnyName) {
  const ScratchFolder folder;
  const std::string dump = folder.write("dump.v", "\n$timescale 1ns $end");
  EXPECT_EQ(parse("trace --lcd hd44780", {dump}).trace.file, dump);
}

TEST(CommandLine, RefusesWithTheCure) {
  for (const auto& refusal : std::vector<std::pair<const char*, const char*>>{
           {"", "name a command"},
           {"trac a.v", "did you mean 'trace'?"},
           {"a.v --lcd hd44780", "type `lcdcheck run a.v --lcd hd44780`"},
           {"--lcd hd44780 a.fst", "type `lcdcheck trace --lcd hd44780 a.fst`"},
           {"--lcd run demo", "type `lcdcheck demo --lcd run`"},
           {"trace a.vhd --lcd hd44780 --midstream", "`lcdcheck run a.vhd --lcd hd44780`"},
           {"run a.vcd.gz --clock c=1MHz --strict", "type `lcdcheck trace a.vcd.gz --strict`"},
           {"run a.csv", "type `lcdcheck trace a.csv`"},
           {"run a.v --clock clk 50 MHz b.v", "type `--clock clk=50MHz`"},
           {"run a.v --reset rst = 1", "type `--reset rst=1`"},
           {"run a.v --clock clk=50 M", "its unit must be Hz"},
           {"run a.v --size 16 x 2", "type `--size 16x2`"},
           {"run a.v --expect-text Hi to you", "type `--expect-text 'Hi to you'`"},
           {"run a.v --clk c=1MHz", "type `--clock PORT=FREQ`"},
           {"run a.v --define X", "type `-D NAME[=VALUE]`"},
           {"run a.v --version", "type `lcdcheck --version`"},
           {"run a.v --timing", "go last, after --"},
           {"run a.v --midstream", "an option of `lcdcheck trace`"},
           {"run --lcd hd44780", "name the design's files"},
           {"run a.v", "name the module with --lcd"},
           {"run a.v --lcd hd44780 --clok c=1MHz", "did you mean '--clock'?"},
           {"run a.v --lcd hd44780 --for 60", "--for: '60' is not a time"},
           {"run a.v --lcd hd44780 --for 0ms", "above zero"},
           {"run a.v --lcd hd44780 --for", "--for"},
           {"run a.v --lcd hd44780 --lcd st7920", "--lcd"},
           {"run a.v --lcd hd44780 --waive PWHE", "there is no rule 'PWHE'"},
           {"run a.v --lcd hd44780 --start warm", "the choices are random-ram"},
           {"run a.v --lcd hd44780 --start random-ram=x", "is not a seed"},
           {"run a.v --lcd hd44780 --emit json", "--emit needs --out"},
           {"run a.v --lcd hd44780 --internals 1ms:2ms", "needs --out"},
           {"run a.v --lcd hd44780 --out o --internals 2ms:1ms", "must end after"},
           {"run a.v --lcd hd44780 --expect-any-time", "needs --expect-text"},
           {"run a.v --lcd hd44780 --engine icaros", "did you mean 'icarus'?"},
           {"run a.v --lcd hd44780 --power-up one", "zero"},
           {"run a.v --lcd hd44780 --power-up random=x", "is not a seed"},
           {"trace --lcd hd44780", "name the waveform"},
           {"trace a.vcd b.vcd --lcd hd44780", "'b.vcd' is one argument too many"},
           {"trace a.vcd --lcd hd44780 --clock c=1MHz", "has no option '--clock'"},
           {"demo st7920 --lcd hd44780", "given twice"}}) {
    EXPECT_THAT([&] { parse(refusal.first); }, ThrowsMessage<Error>(HasSubstr(refusal.second)))
        << refusal.first;
  }
}

TEST(PluginOptions, AreSplitAsByAShellButNotExpanded) {
  const Options options = parse_plugin_options(
      R"( --expect-text "Hi, 'you'" --expect-text '$HOME *' --expect-text a\ b --expect-text '' --strict)");
  EXPECT_THAT(options.expected_text, ElementsAre("Hi, 'you'", "$HOME *", "a b", ""));
  EXPECT_TRUE(options.settings.strict);
}

class ConfigFile : public testing::Test {
 protected:
  Options parse_with(const std::string& toml, const std::string& line = "run") {
    return parse(line, {"--config", folder.write("check.toml", toml)});
  }
  ScratchFolder folder;
};

constexpr const char* kWholeCheck = R"(
format = 1
files = ["rtl/a.v", "/abs/b.v"]
lcd = "panel.toml"
clock = "clk=50MHz"
pin = ["e=en", "rs=a0"]
for = "60ms"
engine = "icarus"
power-up = "random=7"
expect-text = ["one", "two"]
strict = true
transfers = false
out = "reports"

[[waive]]
rule = "tAS"
reason = "RS leads E by a long trace"
until = "20ms"
)";

TEST_F(ConfigFile, HoldsAWholeCheckWithPathsFromItsOwnFolder) {
  const Options options = parse_with(kWholeCheck);
  EXPECT_THAT(options.run.sources.files, ElementsAre(folder / "rtl/a.v", "/abs/b.v"));
  EXPECT_EQ(options.settings.profile, folder / "panel.toml");
  EXPECT_EQ(options.out, folder / "reports");
  EXPECT_THAT(options.run.stimulus.clocks, ElementsAre("clk=50MHz"));
  EXPECT_EQ(options.run.engine, EngineKind::kIcarus);
  EXPECT_EQ(options.run.power_up.seed, 7U);
  EXPECT_TRUE(options.settings.strict);
  EXPECT_FALSE(options.list_transfers);
  const Waiver& waiver = options.settings.waivers.at(0);
  EXPECT_EQ(waiver.reason, "RS leads E by a long trace");
  EXPECT_EQ(waiver.until, 20_ms);
}

TEST_F(ConfigFile, GivesWayToTheCommandLine) {
  const Options options = parse_with(
      kWholeCheck, "run c.v --lcd st7920 --pin e=strobe --expect-text new --for 1ms --waive busy");
  EXPECT_EQ(options.settings.profile, "st7920");
  EXPECT_EQ(options.run.duration, 1_ms);
  EXPECT_THAT(options.run.pins, ElementsAre("rs=a0", "e=strobe"));
  EXPECT_THAT(options.expected_text, ElementsAre("new"));
  EXPECT_EQ(options.run.sources.files.size(), 3U);
  EXPECT_EQ(options.settings.waivers.size(), 2U);
}

TEST_F(ConfigFile, IsRefusedAtTheLine) {
  for (const auto& refusal : std::vector<std::pair<const char*, const char*>>{
           {"\nclok = 'c=1MHz'", "check.toml:2: clok: there is no such key; did you mean 'clock'?"},
           {"for = 60", "check.toml:1: for: write it in quotes"},
           {"\n\nfor = '60'", "check.toml:3: for: '60' is not a time"},
           {"top = ['a', 'b']", "give one value"},
           {"strict = 'yes'", "write true or false"},
           {"midstream = true", "an option of `lcdcheck trace`"},
           {"novel = 1\nformat = 2", "install a later one"},
           {"waive = ['tAS']", "[[waive]] table"},
           {"[[waive]]\nrule = 'tAS'", "reason"},
           {"[[waive]]\nrule = 'tAX'\nreason = 'r'", "check.toml:2: rule: there is no rule"},
           {"[[waive]]\nrule='tAS'\nreason='r'\nfrom='2ms'\nuntil='1ms'", "ends before it begins"},
           {"lcd = ", "this is not TOML"}}) {
    EXPECT_THAT([&] { parse_with(refusal.first); }, ThrowsMessage<Error>(HasSubstr(refusal.second)))
        << refusal.first;
  }
}

}  // namespace
}  // namespace lcdcheck
