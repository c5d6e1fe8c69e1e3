#include "models/module/screen_watch.h"

#include <gmock/gmock.h>

#include "lcdcheck/error.h"
#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

CheckSetup expecting(const Expectation& expectation, const char* profile = "hd44780") {
  CheckSetup setup = powered(profile);
  setup.expectation = expectation;
  return setup;
}

Bench& say_hi(Bench& bench) {
  return bench.instruction(0x38).instruction(0x0C).data('H').data('i');
}

TEST(EndOfRun, NothingWrittenFailsAndIsTheOnlyFinding) {
  Bench bench(powered("hd44780"));
  bench.transfer(Access::kReadStatus, 0);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kNoActivity));
  EXPECT_EQ(bench.result().findings.size(), 1U);
  EXPECT_THAT(bench.finding(Rule::kNoActivity).message, HasSubstr("read, but never written"));
  EXPECT_THAT(bench.finding(Rule::kNoActivity).help, HasSubstr("samples the status"));
}

TEST(EndOfRun, IsJudgedAfreshEachTime) {
  Bench bench(powered("hd44780"));
  EXPECT_EQ(bench.instruction(0x08).rule(Rule::kDisplayOff).status, Status::kWarn);
  EXPECT_EQ(bench.instruction(0x0C).rule(Rule::kDisplayOff).status, Status::kPass);
  EXPECT_EQ(bench.rule(Rule::kNoActivity).checks, 1U);
}

TEST(EndOfRun, AKs0108ThatWasDrawnOnMustBeOn) {
  Bench bench(powered("ks0108"));
  bench.instruction(0x3F).set(Pin::kCs1, false).set(Pin::kCs2, true).instruction(0xB8);
  EXPECT_EQ(bench.rule(Rule::kDisplayOff).status, Status::kPass);
  EXPECT_THAT(bench.data(0xFF).finding(Rule::kDisplayOff).message, HasSubstr("chip 2"));
  EXPECT_EQ(bench.instruction(0x3F).rule(Rule::kDisplayOff).status, Status::kPass);
}

TEST(ExpectedText, IgnoresTrailingSpacesAndLaterRows) {
  Bench bench(expecting({{"Hi  "}}));
  EXPECT_EQ(say_hi(bench).instruction(0xC0).data('!').rule(Rule::kExpectText).status,
            Status::kPass);
}

TEST(ExpectedText, NamesTheFirstRowThatDiffers) {
  Bench bench(expecting({{"Hi", " there"}}));
  EXPECT_EQ(say_hi(bench).finding(Rule::kExpectText).message, "row 2 shows '', not ' there'");
}

TEST(ExpectedText, MustBeTheWholeRow) {
  Bench bench(expecting({{"H"}}));
  EXPECT_THAT(say_hi(bench).failures(), ElementsAre(Rule::kExpectText));
}

TEST(ExpectedText, ThatTheGlassCannotShowIsRefused) {
  EXPECT_THROW(Module(expecting({{"a", "b", "c"}})), Error);
  EXPECT_THROW(Module(expecting({{"a"}}, "ks0108")), Error);
}

TEST(ExpectedText, MayBeShownAtAnyTimeIfAsked) {
  for (const bool any_time : {false, true}) {
    Bench bench(expecting({{"Hi"}, {}, any_time}));
    EXPECT_EQ(say_hi(bench).instruction(0x01).result().passed(), any_time);
  }
  Bench never(expecting({{"Ho"}, {}, true}));
  EXPECT_THAT(say_hi(never).finding(Rule::kExpectText).message, HasSubstr("never shown"));
}

TEST(ExpectedImage, IsComparedDotForDot) {
  std::vector<std::string> dots(64, std::string(128, '.'));
  dots[2][1] = '#';
  for (const bool any_time : {false, true}) {
    Bench bench(expecting({{}, dots, any_time}, "ks0108"));
    bench.instruction(0x3F).instruction(0xB8).instruction(0x41).data(0x04);
    EXPECT_THAT(bench.failures(), IsEmpty());
    EXPECT_EQ(bench.data(0x81).result().passed(), any_time);
    if (any_time) continue;
    EXPECT_THAT(bench.finding(Rule::kExpectImage).message,
                HasSubstr("in 2 dots, first at x = 2, y = 0"));
  }
}

TEST(ExpectedImage, OfAnotherSizeFails) {
  for (const auto& [width, height] : {std::pair{80, 1}, std::pair{1, 16}}) {
    Bench bench(expecting({{}, std::vector<std::string>(height, std::string(width, '#'))}));
    EXPECT_THAT(say_hi(bench).finding(Rule::kExpectImage).message, HasSubstr("80 x 16"));
  }
}

class Settling : public testing::Test {
 protected:
  bool settled() { return bench.module().has_settled(bench.now()); }
  Bench bench{powered("hd44780")};
};

TEST_F(Settling, TakesHalfASecondOfNothingNew) {
  say_hi(bench).wait(498_ms - 1_ps);
  EXPECT_FALSE(settled());
  bench.wait(1_ps);
  EXPECT_TRUE(settled());
}

TEST_F(Settling, WaitsForTheScreenToLight) {
  bench.instruction(0x0C).wait(5_s);
  EXPECT_FALSE(settled());
  bench.data('A').wait(21_s);
  EXPECT_TRUE(settled());
}

TEST_F(Settling, TakesFourTimesTheLongestGapBetweenWrites) {
  say_hi(bench).wait(400_ms).data('!').wait(1600_ms);
  EXPECT_FALSE(settled());
  bench.wait(10_ms);
  EXPECT_TRUE(settled());
}

TEST_F(Settling, WaitsAWhileForARedrawToBeWhole) {
  say_hi(bench).instruction(0x01).data('H').data('i');
  EXPECT_FALSE(settled());
  while (bench.now() < 520_ms) bench.instruction(0x01).data('H').data('i');
  bench.instruction(0x01).data('H');
  EXPECT_FALSE(settled());
  bench.wait(500_ms);
  EXPECT_TRUE(settled());
}

TEST_F(Settling, IsNotPutOffByRedrawingTheSameThings) {
  say_hi(bench);
  while (bench.now() < 520_ms) bench.instruction(0x01).data('H').data('i');
  EXPECT_TRUE(settled());
}

TEST_F(Settling, IsNotPutOffByReads) {
  say_hi(bench).wait(400_ms).transfer(Access::kReadStatus, 0);
  bench.wait(100_ms);
  EXPECT_TRUE(settled());
}

TEST_F(Settling, IsPutOffByAWriteAfterWhichNoPinMoves) {
  say_hi(bench).wait(600_ms).address(Access::kWriteData).drive('!');
  bench.wait(1_us).strobe(true).wait(1_us).strobe(false).wait(1_us);
  EXPECT_FALSE(settled());
}

TEST_F(Settling, TakesNoLongerForANewPictureWithFewerDots) {
  say_hi(bench);
  EXPECT_FALSE(settled());
  bench.instruction(0x01).data('.').wait(500_ms);
  EXPECT_TRUE(settled());
}

TEST(ScreenMemory, IsBoundedSoThatAVeryOldScreenIsNewAgain) {
  const CheckSetup setup = powered("ks0108");
  Ledger ledger;
  ChipBank chips(setup);
  ScreenWatch watch(setup, chips);
  const auto send = [&](Access access, std::uint8_t byte) {
    Transfer transfer{Time(), Time(), access, byte};
    chips.execute(transfer, ledger);
  };
  const auto show = [&](int number, Time now) {
    send(Access::kWriteInstruction, 0x40);
    for (const int shift : {0, 8, 16}) send(Access::kWriteData, number >> shift);
    watch.on_write(now);
  };
  send(Access::kWriteInstruction, 0x3F);
  for (int number = 1; number < 150'000; ++number) show(number, Time());
  show(1, 100_ms);
  EXPECT_FALSE(watch.has_settled(500_ms));
}

TEST(KeptScreen, IsShownAndJudgedWhileTheBusIsStillChecked) {
  Bench bench(expecting({{"Hi"}}));
  say_hi(bench).module().keep_screen(bench.now());
  EXPECT_FALSE(bench.module().has_left_kept_screen());
  bench.instruction(0x01, Cycle().with(&Cycle::after, 1_ms)).instruction(0x08);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kBusy));
  EXPECT_EQ(bench.rule(Rule::kDisplayOff).status, Status::kPass);
  EXPECT_EQ(bench.result().screen.text[0].substr(0, 2), "Hi");
  EXPECT_TRUE(bench.module().has_left_kept_screen());
}

TEST(DisplayData, IsNeitherAnInstructionNorItsOperandNorAGlyph) {
  for (const auto& [profile, vain, useful] :
       {std::tuple{"hd44780", 0x40, 0x80}, {"st7920", 0x40, 0x80}, {"t6963c", 0x24, 0xB0}}) {
    Bench bench(powered(profile));
    bench.instruction(vain).data(0).data(0).instruction(vain);
    EXPECT_THAT(bench.failures(), IsEmpty());
    bench.module().demand_display_data();
    EXPECT_THAT(bench.finding(Rule::kNoActivity).message, HasSubstr("never given data"));
    EXPECT_THAT(bench.instruction(useful).data(0).failures(), IsEmpty()) << profile;
  }
  Bench bench(powered("ks0108"));
  bench.module().demand_display_data();
  EXPECT_THAT(bench.instruction(0x3F).failures(), ElementsAre(Rule::kNoActivity));
  EXPECT_THAT(bench.data(0).failures(), IsEmpty());
}

TEST(Redraw, GoesOnUntilAWriteIsOverdueOrAWholeRoundHasChangedNothing) {
  Bench bench(powered("hd44780"));
  const auto drawing = [&] { return bench.module().is_being_drawn(bench.now()); };
  say_hi(bench);
  EXPECT_TRUE(drawing());
  bench.wait(3_ms);
  EXPECT_FALSE(drawing());
  bench.wait(1_s).instruction(0x01);
  EXPECT_TRUE(drawing());
  for (int round = 0; round < 12; ++round) bench.instruction(0x80).data('H').data('i');
  EXPECT_FALSE(drawing());
}

}  // namespace
}  // namespace lcdcheck
