#include <fmt/format.h>

#include <random>

#include "tests/waves/read/recording.h"
#include "waves/read/limits.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Five lines.
std::string header(const std::string& timescale = "1ns") {
  return "$timescale " + timescale +
         " $end\n$var wire 1 ! e $end\n$var wire 4 # db [7:4] $end\n$var wire 1 !! other $end\n"
         "$enddefinitions $end\n";
}

TEST(Vcd, ReadsEveryWritersLayout) {
  for (const char* body : {
           "#0\n$dumpvars\n0!\nb0 #\n$end\n#5\n1!\nb11 #\n",
           "0!\nb0 #\n#5\n1!\nb11 #\n",
           "#0 0! b0 #\n#5 1! b11 #\n",
           "#0\r\n0!\r\nb0 #\r\n#5\r\n1!\r\nb11 #\r\n",
           "#0.0\n\t0 !\n\n  B0\n#\n#5.0\n1!\n#5\nb11  #\n",
           "0! b0 #\n$comment\n#9\n$end\n#5\n$attrbegin 7 $end\n$dumpall 1! b11 # $end\n",
       }) {
    const Recording recording = recording_of(header() + body);
    EXPECT_EQ(recording.values, "0:e=0 0:db=0 5000:e=1 5000:db=11 ") << body;
    EXPECT_FALSE(recording.ending.cut_off);
  }
}

TEST(Vcd, ReadsEveryFormOfDeclaration) {
  const Recording recording = recording_of(R"(META samplerate: 1000
$date today $end $scope module  $end $scope module tb $end
$var wire 8 $ glued[7:0] $end $var wire 4 % rising [1:4] $end $var reg 3 & bare $end
$var wire 1 ' split [5] $end $var wire 8 ( \mem[3] $end $var logic 2 ) grid[1][1:0] $end
$var real 64 * level $end $var string 0 + state $end $var parameter 1 , EN $end
$scope begin inner $end $var wire 8 $ alias [7:0] $end $upscope $end
$upscope $end $upscope $end $var wire 1 - Channel 0 $end
$dumpvars r1.5 * sidle + $end
)");
  std::vector<std::string> seen;
  for (const Signal& signal : recording.file.signals) {
    const std::string range = std::to_string(signal.left) + ":" + std::to_string(signal.right);
    seen.push_back(signal.path() + " " + (signal.logic ? range : "-"));
  }
  EXPECT_THAT(seen, ElementsAre("tb.glued 7:0", "tb.rising 1:4", "tb.bare 2:0", "tb.split 5:5",
                                "tb.mem[3] 7:0", "tb.grid[1] 1:0", "tb.level -", "tb.state -",
                                "tb.EN -", "tb.inner.alias 7:0", "Channel 0 0:0"));
  EXPECT_EQ(recording.file.signals[9].net, recording.file.signals[0].net);
  EXPECT_EQ(recording.values, "0:level=r1.5 0:state=sidle ");
  EXPECT_THAT(recording.file.untimed, HasSubstr("no $timescale"));
}

TEST(Vcd, ExtendsShortValuesAndKnowsVhdlLevels) {
  const auto bits_of = [](const char* value) {
    std::string bits;
    for (int offset = 3; offset >= 0; --offset)
      bits += "01zx"[static_cast<int>(level_in(value, offset))];
    return bits;
  };
  EXPECT_EQ(bits_of("1"), "0001");
  EXPECT_EQ(bits_of("x1"), "xxx1");
  EXPECT_EQ(bits_of("Z0"), "zzz0");
  EXPECT_EQ(bits_of("HLW-"), "10xx");
  EXPECT_EQ(bits_of("U"), "xxxx");
  EXPECT_EQ(bits_of("r1.0"), "xxxx");
}

TEST(Vcd, ScalesTime) {
  EXPECT_EQ(recording_of(header("\n 100\n ps\n") + "#7 1!\n").values, "700:e=1 ");
  EXPECT_EQ(recording_of(header("10US") + "#3.5 1!\n").values, "35000000:e=1 ");
  EXPECT_EQ(recording_of(header("1fs") + "#18000000000000000000 1!\n").values,
            "18000000000000000:e=1 ");
  EXPECT_THAT(recording_of(header("1s")).ending.notes, ElementsAre(HasSubstr("`timescale")));
}

TEST(Vcd, KeepsTheOrderOfChangesWithinOnePicosecond) {
  EXPECT_EQ(recording_of(header("1fs") + "#999600 b1 #\n#1000000 1! b0 #\n#2000499 0!\n").values,
            "1000:db=1 1001:e=1 1001:db=0 2000:e=0 ");
}

TEST(Vcd, TakesTheSampleRateThatSigrokStates) {
  const std::string comment = "$comment\n  Acquisition with 6/8 channels at 12.5 MHz\n$end\n";
  EXPECT_EQ(recording_of(comment + header()).file.sample_rate, 12'500_kHz);
  EXPECT_EQ(recording_of(header()).file.sample_rate, std::nullopt);
}

TEST(Vcd, PassesOverTheAnalogueReadingsOfSigrokCli) {
  const std::string readings = "VDD: 5.00 V DC\n1! rail: -0.5 mV\nbattery: nan V DC\n";
  const Recording recording =
      recording_of(readings +
                   "$comment Acquisition with 2/5 channels at 1 MHz $end $timescale 1 us $end\n"
                   "$var wire 1 ! E $end $var wire 1 : RS $end $enddefinitions $end\n#0 0! 0:\n" +
                   readings + "#2 1: 1!\n" + readings + "#3\n0: 0!\n");
  EXPECT_EQ(recording.values, "0:E=0 0:RS=0 2000000:RS=1 2000000:E=1 3000000:RS=0 3000000:E=0 ");
}

TEST(Vcd, HoldsLevelsAcrossDumpoffAndSaysSo) {
  const Recording recording =
      recording_of(header() + "0!\n#1000 $dumpoff x! bx # $end\n#2000 $dumpon 0! $end\n");
  EXPECT_EQ(recording.values, "0:e=0 gap 2000000:e=0 ");
  EXPECT_THAT(recording.ending.notes, ElementsAre(HasSubstr("gap in the dump, from 0.001000 ms")));
}

TEST(Vcd, ReadsUpToACutAtAnyByteAndInventsNothing) {
  const std::string body = "#100\n1!\nb1010 #\n0!!\n$comment c $end\n#2000\n$dumpall\n0!\n$end\n";
  const std::string whole = recording_of(header() + body).values;
  for (std::size_t size = 1; size < body.size(); ++size) {
    const Recording cut = recording_of(header() + body.substr(0, size));
    EXPECT_THAT(whole, testing::StartsWith(cut.values)) << size;
    EXPECT_EQ(cut.ending.cut_off, body[size - 1] != '\n') << size;
  }
  EXPECT_EQ(recording_of(header() + "#1\nb11 #").values, "1000:db=11 ");
}

TEST(Vcd, FindsOneSignalAmongManyInLinesOfEveryShape) {
  // Identifiers that look like values and timestamps, or that share their first bytes.
  const std::vector<std::string> ids = {"!",  "#",  "b",   "0", "1!", "b1",
                                        "#1", "!!", "!!!", "$", "z"};
  std::mt19937 random(1);
  std::string text = "$timescale 1ps $end\n";
  for (const std::string& id : ids) text += fmt::format("$var wire 80 {0} s{0} $end\n", id);
  text += "$enddefinitions $end\n";
  std::vector<std::string> expected(ids.size());
  for (int line = 0, time = 0; line < 20'000; ++line) {
    const char* rare[] = {" ", "\r\n", " \n", "\n\n", "\n\t"};
    const auto gap = [&](const char* usual) {
      return random() % 16 == 0 ? rare[random() % 5] : usual;
    };
    if (random() % 8 == 0) text += "#" + std::to_string(time += random() % 99) + gap("\n");
    const std::size_t signal = random() % ids.size();
    std::string value(random() % 2 == 0 ? 1 : 1 + random() % (random() % 8 == 0 ? 80 : 9), '0');
    for (char& bit : value) bit = "01010101xzH"[random() % 11];
    text += value.size() > 1 ? "b" + value + gap(" ") : value;
    text += ids[signal] + gap("\n");
    expected[signal] += std::to_string(time) + ":s" + ids[signal] + "=" + value + " ";
  }
  for (std::size_t signal = 0; signal < ids.size(); ++signal) {
    EXPECT_TRUE(recording_of(text + "\n", "s" + ids[signal]).values == expected[signal]) << signal;
  }
}

TEST(Vcd, HoldsOnlyTheSignalsThatAreAskedFor) {
  ReadOptions options;
  options.keep = [](const Signal& signal) { return signal.name == "db"; };
  const Recording recording = recording_of(header() + "1! b1 #\n", "", options);
  EXPECT_EQ(recording.file.signals.size(), 1U);
  EXPECT_EQ(recording.values, "0:db=1 ");
}

TEST(Vcd, RefusesWithTheFileAndTheLine) {
  const std::pair<std::string, const char*> cases[] = {
      {"", "waves is empty"},
      {"module top;\nendmodule\n", "waves is not a waveform"},
      {"GHDLwave\n", "--vcd"},
      {"$timescale 1ns $end\n$var wire 1 ! e", "waves:2: the file is cut off in its header"},
      {"$var wire 1 ! e\n$var wire 1 # f $end\n",
       "waves:2: the declaration before $var has no $end"},
      {"$var wire 1 ! $end\n", "waves:1: a $var needs"},
      {"$var wire 1 ! e $end\nhello\n", "waves:2: 'hello' stands where"},
      {header("1 week"), "waves:1: '1 week' is not a timescale"},
      {header("0ns"), "is not a timescale"},
      {header() + "#10\n#9\n", "waves:7: time runs backwards"},
      {header() + "#10\n" + repeated("1!!\n", 100'000) + "#9\n" + repeated("1!\n", 99),
       "waves:100007: time runs backwards"},
      {header() + "#99999999999999999999\n", "waves:6: '#99999999999999999999' is not a time"},
      {header("1s") + "#1000001\n", "is not a time from 0 to 1000000 s"},
      {header() + "#-1\n", "is not a time"},
      {header() + "b102 #\n", "waves:6: '102' is not a binary value"},
      {header() + "\x1B[2J\n", "is neither a time nor a value change"},
      {header() + "pD 6 0 <0\n", "extended VCD"},
      {"$var port [7:0] <0 db $end\n", "waves:1: the width '[7:0]' may be from an extended VCD"},
      {header() + "#1\n" + header(), "two dumps"},
  };
  for (const auto& [content, message] : cases) EXPECT_THAT(refusal_of(content), HasSubstr(message));
}

TEST(Vcd, TakesEachLimitAndRefusesOneMore) {
  const auto wide = [](int bits) { return "$var wire " + std::to_string(bits) + " ! w $end\n"; };
  const auto deep = [](std::size_t depth) { return repeated("$scope module m $end\n", depth); };
  const auto named = [](std::size_t size) {
    return "$var wire 1 ! " + std::string(size, 'n') + " $end\n";
  };
  const auto line = [](std::size_t size) {
    return "$date\n" + std::string(size, 'd') + "\n$end\n";
  };
  EXPECT_EQ(recording_of(wide(kWidestSignal) + named(kLongestName) + line(kLongestLine) +
                         deep(kDeepestScope) + header())
                .file.signals.size(),
            5U);
  EXPECT_THAT(refusal_of(wide(kWidestSignal + 1)), HasSubstr("the limit is 4194304 bits"));
  EXPECT_THAT(refusal_of(deep(kDeepestScope + 1)), HasSubstr("waves:1001: scopes nest deeper"));
  EXPECT_THAT(refusal_of(named(kLongestName + 1)), HasSubstr("limit of 16384 characters"));
  EXPECT_THAT(refusal_of(line(kLongestLine + 1)), HasSubstr("waves:2: the line is longer"));
}

}  // namespace
}  // namespace lcdcheck
