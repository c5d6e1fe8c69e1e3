// What the options do to a design's inputs.

#include "tb/rig/stimulus.h"
#include "lcdcheck/error.h"
#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;

Stimulus stimulus_of(const std::string& line) {
  TopModule top{"t"};
  for (const auto& [name, width] : {std::pair("clk", 1), {"slow", 1}, {"rst", 1}, {"byte", 8}}) {
    top.ports.push_back({"", name, width - 1, 0, width > 1, true, Signal::Direction::kInput});
  }
  StimulusOptions options;
  const std::vector<std::string> words = command_of({}, line);
  for (std::size_t i = 0; i < words.size(); i += 2) {
    (words[i] == "--clock"   ? options.clocks
     : words[i] == "--reset" ? options.resets
                             : options.inputs)
        .push_back(words[i + 1]);
  }
  return stimulus_for(options, top);
}

TEST(StimulusOptions, AResetLastsSixteenCyclesOfTheSlowestClock) {
  EXPECT_THAT(stimulus_of("--clock clk=50MHz --clock slow=1MHz --reset rst=0").changes,
              ElementsAre(FieldsAre(0_ps, 0, 0), FieldsAre(16_us, 0, 1)));
}

TEST(StimulusOptions, ChangesComeInTimeOrder) {
  EXPECT_THAT(stimulus_of("--reset rst=1:2ms --set byte=255@3ms --set byte=7@1ms").changes,
              ElementsAre(FieldsAre(0_ps, 0, 1), FieldsAre(1_ms, 1, 7), FieldsAre(2_ms, 0, 0),
                          FieldsAre(3_ms, 1, 255)));
}

TEST(StimulusOptions, AValueIsWrittenAsInCOrVerilog) {
  for (const std::string value :
       {"42", "0x2A", "0b10_1010", "8'h2a", "'d42", "6'o52", "8'b101010"}) {
    EXPECT_EQ(stimulus_of("--set byte=" + value).changes.at(0).value, 42) << value;
  }
}

TEST(StimulusOptions, BitsAreSelectedByTheirDeclaredIndices) {
  const TopModule top{"t",
                      {{"", "down", 11, 8, true, true, Signal::Direction::kInput},
                       {"", "up", 1, 4, true, true, Signal::Direction::kInput}}};
  EXPECT_THAT(find_input(top, "down[10:9]"), FieldsAre(0, 1, 2, "down[10:9]"));
  EXPECT_THAT(find_input(top, "up[1]"), FieldsAre(1, 3, 1, "up[1]"));
  EXPECT_THAT(find_input(top, "up[2:4]"), FieldsAre(1, 0, 3, "up[2:4]"));
}

TEST(StimulusOptions, AMistakeIsNamed) {
  for (const auto& mistake : std::vector<std::pair<std::string, std::string>>{
           {"--clock 50MHz", "PORT=FREQ"},
           {"--clock clk=50", "--clock 'clk=50'"},
           {"--clock byte=1MHz", "has 8 bits; select one, as in 'byte[0]'"},
           {"--clock byte[8]=1MHz", "is declared [7:0]"},
           {"--set byte[0:3]=1", "in that order"},
           {"--set byte[]=1", "is declared [7:0]"},
           {"--set bite[0]=1", "no input 'bite'"},
           {"--set byte[2:1]=4", "does not fit"},
           {"--set byte[3]=1 --set byte=0@1ms", "overlaps 'byte[3]'"},
           {"--clock byte[0]=1MHz --set byte=2", "'byte[0]' is already a clock"},
           {"--clock clk=1MHz --clock clk=2MHz", "already a clock"},
           {"--clock clk=1MHz --set clk=1", "already a clock"},
           {"--clock clk=1MHz --reset rst=low", "active level"},
           {"--reset rst=1", "how long"},
           {"--reset rst=1:0", "longer than 0"},
           {"--set byte=256", "does not fit"},
           {"--set byte=-1", "not a number"},
           {"--set byte=8'hxx", "not a number"},
           {"--set byte=", "not a number"},
           {"--set byte=1 --set byte=2", "two values"},
           {"--set byte=1@5", "--set 'byte=1@5'"}}) {
    EXPECT_THAT([&] { stimulus_of(mistake.first); },
                testing::ThrowsMessage<Error>(HasSubstr(mistake.second)))
        << mistake.first;
  }
}

}  // namespace
}  // namespace lcdcheck
