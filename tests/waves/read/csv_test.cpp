#include <fmt/format.h>

#include "models/core/text.h"
#include "tests/waves/read/recording.h"
#include "waves/read/limits.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// RS rises at 2 us, and E is high from 4 us to 6 us.
constexpr const char* kPulse = "0:RS=0 0:E=0 2000000:RS=1 4000000:E=1 6000000:E=0 ";
constexpr const char* kSaleae =
    "Time [s],RS,E\n0.0,0,0\n0.000002,1,0\n0.000004,1,1\n0.000006,1,0\n";

std::string widened(const std::string& text, const std::string& before, const std::string& after) {
  std::string wide;
  for (const char c : text) wide.append(before).append(1, c).append(after);
  return wide;
}

void expect_pulse(const std::string& content) {
  try {
    const Recording recording = recording_of(content);
    EXPECT_EQ(recording.values, kPulse) << content;
    EXPECT_EQ(recording.file.sample_rate, 500_kHz) << content;
    EXPECT_FALSE(recording.ending.cut_off) << content;
  } catch (const Error& error) {
    ADD_FAILURE() << error.what() << "\n" << content;
  }
}

TEST(Csv, ReadsEachAnalysersExport) {
  const std::string sigrok = "; from demo\n; Channels (2/8): RS, E\n; Samplerate: 500 kHz\n";
  expect_pulse(kSaleae);
  expect_pulse(
      "Time[s], RS, E\n0.000000000000000, 0, 0\n0.000001999999999, 1, 0\n"
      "0.000004000000001, 1, 1\n0.000006000000000, 1, 0\n");
  expect_pulse(kSaleae + std::string("0.0000071,X,X\n"));
  expect_pulse(sigrok + "logic,logic\n0,0\n1,0\n1,1\n1,0\n1,0\n");
  expect_pulse(sigrok + "0,0\n1,0\n1,1\n1,0\n");
  expect_pulse(sigrok + "microseconds,logic,logic\n0,0,0\n2,1,0\n4,1,1\n6,1,0\n");
  expect_pulse(sigrok + "samples,logic,logic\n0,0,0\n1,1,0\n2,1,1\n3,1,0\n");
  expect_pulse("META samplerate: 500000\nRS,E\n0,0\n1,0\n1,1\n1,0\n");
  expect_pulse(
      "; Channels (2/16)\n; Sample rate: 500 kHz\nTime(s), RS, E\n"
      "0,0,0\n2e-06,1,0\n4E-6,1,1\n0.6e-05,1,0\n");
}

TEST(Csv, ReadsWhatASpreadsheetMakesOfIt) {
  const std::string zero(1, '\0');
  const std::string european = replaced(replaced(kSaleae, ",", ";"), ".", ",");
  expect_pulse("\xEF\xBB\xBF" + std::string(kSaleae));
  expect_pulse("\xFF\xFE" + widened(replaced(kSaleae, ",", "\t"), "", zero));
  expect_pulse("\xFE\xFF" + widened(kSaleae, zero, ""));
  expect_pulse(widened(kSaleae, "", zero));
  expect_pulse(european);
  expect_pulse("sep=;\nBench 3;;\n;;\n" + replaced(european, "\n", ";\r\n;;;\r\n"));
  expect_pulse(replaced(kSaleae, "\n", "\r"));
  expect_pulse(replaced(kSaleae, "Time [s]", "TIME (S)"));
  expect_pulse(replaced(kSaleae, "\n", ",remark\n"));
  expect_pulse(
      "\"RS\",\"E\",\"Time [us]\"\n\"0\",\"0\",\"0,0\"\n1,0,\"2,0\"\nTRUE,1.0,4\n1,FALSE,6");
  expect_pulse(
      "\"; Channels (2/8): RS\"; E\n\"; Samplerate: 0,5 MHz\";\nlogic;logic\n0;0\n1;0\n1;1\n1;0\n");
}

TEST(Csv, StartsACaptureWithNegativeTimesAtZero) {
  const Recording recording =
      recording_of("Time [s],RS,E\n-4e-6,0,0\n-2e-6,1,0\n0,1,1\n2e-6,1,0\n");
  EXPECT_EQ(recording.values, kPulse);
  EXPECT_THAT(recording.ending.notes, ElementsAre(HasSubstr("4000 ns more than in the file")));
}

TEST(Csv, InfersTheSampleRateFromRoundedTimes) {
  for (const int megahertz : {1, 12, 16, 24, 100, 125, 500}) {
    for (const int decimals : {9, 15}) {
      std::string text = "Time [s],E,RS\n";
      for (int row = 0, sample = 0; row < 200; ++row, sample += 3 + row * row % 17) {
        text += fmt::format("{:.{}f},{},0\n", sample / (megahertz * 1e6), decimals, row % 2);
      }
      const Declarations file = recording_of(text).file;
      EXPECT_EQ(file.sample_rate, Frequency::from_hz(megahertz * 1'000'000)) << decimals;
      EXPECT_TRUE(file.rate_is_inferred);
    }
  }
}

TEST(Csv, CountsSamplesWhereTheWriterTruncatedThePeriod) {
  const Recording recording =
      recording_of("; Samplerate: 24 MHz\nnanoseconds,E,RS\n0,0,0\n41,1,0\n984,0,0\n", "E");
  EXPECT_EQ(recording.values, "0:E=0 41666:E=1 1000000:E=0 ");
}

TEST(Csv, NeedsARateForRowsWithoutTimes) {
  const char* rows = "RS,E\n0,0\n1,0\n1,1\n1,0\n";
  EXPECT_THAT(recording_of(rows).file.untimed, HasSubstr("--sample-rate"));
  EXPECT_EQ(recording_of(rows, "", {500_kHz}).values, kPulse);
}

TEST(Csv, TellsChannelsNamedByNumbersFromSamples) {
  const Recording recording = recording_of("0,1,2\n1,1,0\n", "", {1_MHz});
  EXPECT_EQ(recording.values, "0:0=1 0:1=1 0:2=0 ");
}

TEST(Csv, ReadsUpToARowThatIsCutOff) {
  const Recording recording = recording_of(kSaleae + std::string("0.0000"));
  EXPECT_EQ(recording.values, kPulse);
  EXPECT_TRUE(recording.ending.cut_off);
}

TEST(Csv, RefusesWithTheFileAndTheLine) {
  const std::string good = kSaleae;
  const std::pair<std::string, const char*> cases[] = {
      {good + "0.000005,1,1\n", "waves:6: time runs backwards"},
      {good + "1e99,1,1\n", "waves:6: the time '1e99' is beyond the limit"},
      {good + "\n0.1,1,#N/A\n", "waves:7: 'E' is not a logic level"},
      {good + "0.1,1\n", "waves:6: the row has 2 cells"},
      {good + "0,1,1,1\n", "waves:6: the row has 4 cells"},
      {good + "1 s,1,1\n", "waves:6: '1 s' is not a time"},
      {"microseconds;RS;E\n1.500;0;0\n", "separator between thousands"},
      {"Time [us],RS,E\n\"1,500\",0,0\n", "separator between thousands"},
      {"Time [s],RS,E\n", "waves:1: no row of samples"},
      {"Time,RS,E\n0,0,0\n", "waves:1: the column 'Time' states no unit"},
      {"0,0,1\n0,1,1\n", "no header"},
      {"logic,logic\n0,1\n", "'; Channels' comment"},
      {"; Samplerate: fast\nRS,E\n0,1\n", "waves:1: 'fast' is not a sample rate"},
      {"Time [s]" + repeated(",c", kMostChannels) + "\n", "over 4096 columns"},
      {std::string("\xFF\xFE\x00\xDC\x41\x00", 6), "save it as UTF-8"},
  };
  for (const auto& [content, message] : cases) EXPECT_THAT(refusal_of(content), HasSubstr(message));
}

}  // namespace
}  // namespace lcdcheck
