// The ends of ranges, and states that ordinary traffic does not reach.
#include "tests/models/chips/hd44780/fixture.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST_F(Hd44780Chip, ALoneNibbleTakenForAByteIsNamed) {
  power_on();
  instruct_lone({8});
  expect_only(Rule::kInitSequence, "the nibble 8 for the whole byte 0x8F");
}

TEST_F(Hd44780Chip, TheFirstWaitOfTheStartUpIsTheLongOne) {
  power_on();
  instruct({0x30});
  wait(4100_us - 1_ps);
  instruct({0x30});
  expect_only(Rule::kInitSequence, "4.1 ms");
}

TEST_F(Hd44780Chip, AProfileWithoutTheFirstWaitFollowsSamsungsFlow) {
  Profile profile = load_profile({"hd44780"});
  profile.limits[static_cast<std::size_t>(Figure::kInitFirstWait)].reset();
  mount(make_hd44780(profile, {}));
  instruct({kTwoLines, 0x0C, 0x01, 0x06});
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(Hd44780Chip, ThreeFunctionSetsAreEnoughToChooseAnotherFormat) {
  start_up();
  instruct({kOneLine, kOneLine, kOneLine, 0x0C});
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(Hd44780Chip, ARunningGlassOfOneRowIsTakenToHaveOneLine) {
  power_on({true}, "16x1");
  instruct({0x88});
  print("A");
  EXPECT_THAT(text(), ElementsAre("        A"));
}

TEST_F(Hd44780Chip, ReturnHomeMakesAnUnseenAddressKnown) {
  power_on({true});
  instruct({0x02});
  EXPECT_THAT(read_status(), IsDefinedAs(0x00));
}

TEST_F(Hd44780Chip, SettingACgramAddressMendsAnOverrun) {
  start_up();
  instruct({0x7F});
  write({0});
  instruct({0x40});
  write({0x15});
  instruct({0x40});
  EXPECT_THAT(read_data(), IsDefinedAs(0x15));
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(Hd44780Chip, RandomRamFillsCgramToo) {
  ChipStart noisy;
  noisy.random_ram = 1;
  power_on(noisy);
  instruct({0x40});
  std::set<int> bytes;
  for (int count = 0; count < 16; ++count) bytes.insert(read_data().byte);
  EXPECT_GT(bytes.size(), 1U);
}

}  // namespace
}  // namespace lcdcheck
