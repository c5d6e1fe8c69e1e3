#include <algorithm>
#include <cstdlib>
#include <random>

#include "tests/support/process.h"
#include "tests/waves/read/recording.h"
#include "tests/waves/read/sigrok_session.h"
#include "waves/read/limits.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;

class Archive : public testing::Test {
 protected:
  /// What a shell command leaves in the file `out`, given `input` in the file `in`.
  std::string converted(const std::string& input, const std::string& command) const {
    folder.write("in", input);
    const Exit exit = run_shell("cd " + shell_word(folder.path()) + " && " + command);
    EXPECT_EQ(exit.status, 0) << exit.output;
    return contents_of(folder / "out");
  }
  std::string gzipped(const std::string& input) const { return converted(input, "gzip <in >out"); }
  std::string zipped(const ZipMembers& members) const {
    return contents_of(write_zip(folder / "zip", members));
  }

  static std::string dump() {
    std::string text =
        "$timescale 1ns $end\n$scope module tb $end\n$var wire 1 ! e $end\n"
        "$upscope $end\n$enddefinitions $end\n";
    for (int n = 0; n < 20'000; ++n) {
      text += "#" + std::to_string(n * n) + (n % 2 == 0 ? "\n0!\n" : "\n1!\n");
    }
    return text;
  }

  ScratchFolder folder;
};

TEST_F(Archive, GzipIsReadInOneMemberOrSeveral) {
  const std::string text = dump();
  const std::string plain = recording_of(text).values;
  EXPECT_TRUE(recording_of(gzipped(text)).values == plain);
  EXPECT_TRUE(recording_of(gzipped(text.substr(0, 999)) + gzipped(text.substr(999))).values ==
              plain);
}

TEST_F(Archive, GzipThatStopsShortIsCutOffAndADamagedOneIsRefused) {
  std::string packed = gzipped(dump());
  const Recording cut = recording_of(packed.substr(0, packed.size() / 2));
  EXPECT_TRUE(cut.ending.cut_off);
  EXPECT_GT(cut.ending.time, 1_ms);
  EXPECT_EQ(recording_of(dump()).values.rfind(cut.values, 0), 0U);
  packed[packed.size() - 6] ^= 1;  // In the checksum.
  EXPECT_THAT(refusal_of(packed), HasSubstr("waves is a damaged gzip file"));
}

TEST_F(Archive, GzipThatUnpacksToNothingButBlanksIsRefused) {
  const std::size_t member = std::size_t{4} << 20;
  const std::string blanks = gzipped(std::string(member, '\n'));
  EXPECT_THAT(refusal_of(gzipped("$date\n") + repeated(blanks, kFreelyUnpackedBytes / member + 1)),
              HasSubstr("over 800 times its size"));
}

TEST_F(Archive, FstGivesWhatItsVcdGave) {
  const std::string plain = recording_of(dump()).values;
  std::vector<double> progress;
  ReadOptions options;
  options.progress = [&](double share) { progress.push_back(share); };
  const std::string fst = converted(dump(), "vcd2fst in out");
  EXPECT_TRUE(recording_of(fst, "", options).values == plain);
  EXPECT_THAT(progress, testing::Contains(testing::Gt(0.25)));
  EXPECT_TRUE(recording_of(gzipped(fst)).values == plain);
  EXPECT_TRUE(recording_of(converted(dump(), "vcd2fst --compress in out")).values == plain);
}

TEST_F(Archive, FstThatCannotBeConvertedIsRefused) {
  const std::string fst = converted(dump(), "vcd2fst in out");
  EXPECT_THAT(refusal_of(fst.substr(0, fst.size() - 5)), HasSubstr("it ends within a block"));
  constexpr std::size_t kHeaderBlockBytes = 330;
  EXPECT_THAT(refusal_of(fst.substr(0, kHeaderBlockBytes)), HasSubstr("fst2vcd fails on it"));

  const char* path = std::getenv("PATH");
  const std::string usual = path != nullptr ? path : "";
  setenv("PATH", folder.path().c_str(), 1);
  EXPECT_THAT(refusal_of(fst), HasSubstr("install GTKWave"));
  setenv("PATH", usual.c_str(), 1);
}

TEST_F(Archive, SigrokSessionOfVersionOne) {
  const Recording recording = recording_of(
      zipped({sigrok_metadata("unitsize = 1\nsamplerate = 24 MHz\nprobe1 = RS\nprobe3 = E\n"),
              {"logic-1", "\x02\x05\x07\x01"}}));
  EXPECT_EQ(recording.values, "0:RS=0 0:E=0 41666:RS=1 41666:E=1 125000:E=0 ");
  EXPECT_EQ(recording.file.sample_rate, 24_MHz);
  EXPECT_EQ(recording.ending.time, 166'666_ps);
}

TEST_F(Archive, SigrokChunksAreReadInNumericOrderWhereverTheySplitASample) {
  for (const std::size_t unit : {1, 2, 3, 20}) {
    std::mt19937 random(unit);
    std::string samples;
    std::string expected;
    for (int run = 0; run < 500; ++run) {
      expected += std::to_string(samples.size() / unit * 1000) + (run % 2 == 0 ? ":E=0 " : ":E=1 ");
      std::string sample(unit, static_cast<char>(random() % 128));
      if (run % 2 != 0) sample.back() |= '\x80';
      samples += repeated(sample, 1 + random() % (run % 50 == 0 ? 20'000 : 40));
    }
    ZipMembers members = {sigrok_metadata("samplerate=1 GHz\nunitsize=" + std::to_string(unit) +
                                          "\nprobe" + std::to_string(8 * unit) + "=E\n")};
    const std::size_t size = samples.size() / 11 + 1;
    for (std::size_t n = 0; n < 11; ++n) {
      members.emplace_back("logic-1-" + std::to_string(n + 1), samples.substr(n * size, size));
    }
    std::sort(members.begin(), members.end());
    EXPECT_TRUE(recording_of(zipped(members)).values == expected) << unit;
  }
}

TEST_F(Archive, SigrokSessionWithoutARateNeedsOne) {
  const std::string session =
      zipped({sigrok_metadata("unitsize=1\nprobe1=E\n"), {"logic-1-1", "01"}});
  EXPECT_THAT(recording_of(session).file.untimed, HasSubstr("--sample-rate"));
  EXPECT_EQ(recording_of(session, "", {2_MHz}).values, "0:E=0 500000:E=1 ");
}

TEST_F(Archive, BrokenSigrokSessionsAreRefused) {
  const auto metadata = sigrok_metadata("unitsize=1\nsamplerate=1 Hz\nprobe1=E\n");
  const std::string good = zipped({metadata, {"logic-1-1", "0101"}});
  std::string flipped = good;
  flipped[flipped.find("logic-1-1") + 10] ^= 1;
  const std::pair<std::string, const char*> cases[] = {
      {good.substr(0, good.size() - 30), "waves is a broken archive"},
      {flipped, "waves is a broken archive (logic-1-1"},
      {zipped({{"sheet.xml", "<x/>"}}), "export a CSV file"},
      {zipped({{"metadata", "[device 1]\n"}}), "no logic channels"},
      {zipped({{"metadata", std::string(kMostMetadataBytes + 1, ' ')}}), "over the limit of 1 MiB"},
      {zipped({sigrok_metadata("unitsize=0\n")}), "unitsize is '0'"},
      {zipped({metadata}), "'logic-1' are missing"},
      {zipped({metadata, {"logic-1-1", "0"}, {"logic-1-3", "1"}}), "'logic-1-2' are missing"},
      {zipped({metadata, {"logic-1", std::string(1'000'001, '0')}}), "longer than 1000000 s"},
  };
  for (const auto& [content, message] : cases) EXPECT_THAT(refusal_of(content), HasSubstr(message));
}

}  // namespace
}  // namespace lcdcheck
