#include <gmock/gmock.h>

#include <map>
#include <sstream>

#include "lcdcheck/error.h"
#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"
#include "waves/write/save_file.h"
#include "waves/write/vcd_merge.h"
#include "waves/write/vcd_writer.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

constexpr PinSet kE = set_of(Pin::kE);
constexpr PinSet kDbOe = set_of(Pin::kDbOe);

/// Each change of a variable, as "time value".
using Changes = std::map<std::string, std::vector<std::string>>;

std::string as_text(const std::string& bits) {
  std::string text;
  for (std::size_t at = 0; at < bits.size(); at += 8) {
    if (bits[at] == 'z') return "-";
    const int code = std::stoi(bits.substr(at, 8), nullptr, 2);
    if (code != 0) text += static_cast<char>(code);
  }
  return text;
}

class WavesWrite : public testing::Test {
 protected:
  /// What GTKWave's converters make of a dump. They write each value in full.
  Changes read_back(const std::string& vcd) {
    run_program({"vcd2fst", folder.write("dump.vcd", vcd), folder / "dump.fst"});
    std::istringstream words(run_program({"fst2vcd", folder / "dump.fst"}).output);
    std::map<std::string, std::string> names;
    std::string word;
    std::string code;
    while (words >> word && word != "$enddefinitions") {
      if (word == "$var" && words >> word >> word >> code) words >> names[code];
    }
    Changes changes;
    for (std::string time; words >> word;) {
      if (word[0] == '#') time = word.substr(1) + " ";
      if (word[0] == '#' || word[0] == '$') continue;
      std::string value = word[0] == 'b' ? word.substr(1) : word.substr(0, 1);
      if (word[0] != 'b' || !(words >> code)) code = word.substr(1);
      changes[names[code]].push_back(time + (value.size() > 16 ? as_text(value) : value));
    }
    return changes;
  }

  ScratchFolder folder;
  std::ostringstream out;
  VcdWriter writer{out};
};

TEST_F(WavesWrite, PinsHaveFourStatesAndOnlyThoseConnectedShow) {
  writer.on_start({kE | kDbHighPins});
  writer.on_snapshot({0_ps, {0, kDbPins}});
  writer.on_snapshot({10_ps, {kE | 0x90, 0x30}});
  writer.on_snapshot({15_ps, {kE | 0x9F, 0x30}});
  writer.on_snapshot({20_ps, {kE | 0x90, kE | 0x30}});
  writer.finish(99_ps);

  Changes changes = read_back(out.str());
  EXPECT_THAT(changes["e"], ElementsAre("0 0", "10 1", "20 x"));
  EXPECT_THAT(changes["db"], ElementsAre("0 zzzz", "10 10zx"));
  EXPECT_THAT(changes["rs"], IsEmpty());
  EXPECT_THAT(out.str(), AllOf(HasSubstr(" db [7:4] "), HasSubstr("$timescale 1ps"),
                               Not(HasSubstr("#15\n")), EndsWith("#99\n")));
}

TEST_F(WavesWrite, LanesTellWhatTheModuleMadeOfThePins) {
  const Instruction write{"write data", [](std::uint32_t) { return std::string("'é'"); }};
  writer.on_start({kE | kDbPins | kDbOe});
  writer.on_snapshot({0_ps, {kE | kDbOe, 0}});
  writer.on_violation(10_ps, Rule::kPweh);
  writer.on_violation(10_ps, Rule::kTdsw);
  writer.on_transfer({0_ps, 10_ps, Access::kWriteData, 0xE9, 1, false, &write});
  writer.on_snapshot({10_ps, {kDbOe, 0}, false, true, 0x141});
  writer.on_snapshot({20_ps, {kDbOe, 0}, true, false, 0x141});
  writer.on_snapshot({30_ps, {0, 0}, true, false, 0x141});
  writer.on_snapshot({40_ps, {0, 0}, false, false, 0x141});
  writer.finish(40_ps);

  Changes changes = read_back(out.str());
  EXPECT_THAT(changes["violation"], ElementsAre("0 -", "10 PWEH tDSW", "30 -"));
  EXPECT_THAT(changes["transfer"], ElementsAre("0 -", "10 E9 write data: '?'"));
  EXPECT_THAT(changes["driver"], ElementsAre("0 master", "20 both", "30 module", "40 -"));
  EXPECT_THAT(changes["db_oe"], ElementsAre("0 1", "30 0"));
  EXPECT_THAT(changes["busy"], ElementsAre("0 0", "10 1", "20 0"));
  EXPECT_THAT(changes["address"], ElementsAre("0 0000000000000000", "10 0000000101000001"));
}

TEST_F(WavesWrite, TheDumpStreams) {
  writer.on_start({kE});
  for (int edge = 0; edge < 20'000; ++edge) writer.on_snapshot({1_ns * edge, {edge % 2 * kE, 0}});
  const std::size_t before_the_end = out.str().size();
  writer.finish(1_ms);
  EXPECT_LT(out.str().size() - before_the_end, 70'000U);
  EXPECT_GT(before_the_end, 150'000U);
}

TEST_F(WavesWrite, TheDesignsSignalsAreMergedInTimeOrder) {
  writer.on_start({kE});
  writer.on_snapshot({0_ps, {0, 0}});
  writer.on_snapshot({20_ps, {kE, 0}});
  writer.finish(40_ps);
  // Its codes are those of the bus's own variables.
  const std::string design = folder.write("design.vcd", R"($date today $end
$timescale 1ps $end
 $scope module top $end
  $var wire 1 A clk $end
  $scope module inner $end
   $var wire 1 A clk_i $end
   $var wire 2 ! count [1:0] $end
  $upscope $end
 $upscope $end
$enddefinitions $end

#0
0A
b01 !
#20
1A
#30
b10 !
)");
  std::ostringstream merged;
  merge_design(folder.write("bus.vcd", out.str()), design, merged);

  Changes changes = read_back(merged.str());
  EXPECT_THAT(changes["e"], ElementsAre("0 0", "20 1"));
  EXPECT_THAT(changes["clk_i"], ElementsAre("0 0", "20 1", "31 x"));
  EXPECT_THAT(changes["count"], ElementsAre("0 01", "30 10", "31 xx"));
  EXPECT_THAT(merged.str(), AllOf(Not(HasSubstr("today")), EndsWith("#40\n")));
  EXPECT_THAT(design_signals_in(design),
              ElementsAre("design.top.clk", "design.top.inner.count[1:0]"));
  EXPECT_THROW(design_signals_in(folder / "absent.vcd"), Error);
}

TEST_F(WavesWrite, TheSaveFileNamesAsManyMarkersAsGtkwaveHas) {
  WaveView view{{kE}, 1_ms};
  for (int at = 1; at <= 30; ++at) view.markers.push_back({std::to_string(at), {}, 1_ps * at});
  write_save_file(view, out);
  EXPECT_THAT(out.str(), AllOf(HasSubstr(" 25 26\n[markername] A1\n"),
                               HasSubstr("[markername] Z26\n[signals_width]")));
}

}  // namespace
}  // namespace lcdcheck
