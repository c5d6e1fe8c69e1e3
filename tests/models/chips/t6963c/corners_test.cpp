// The ends of ranges, and states that ordinary traffic does not reach. Behaviour is from
// Toshiba's T6963C datasheet.
#include "tests/models/chips/t6963c/t6963c_bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class T6963cCorners : public T6963cBench {
 protected:
  /// The first byte of the glass, with the graphics there known and blank.
  Answer peek() {
    store(kGraphicHome, {0x00});
    command(0x24, kGraphicHome);
    command(0xE0);
    return read();
  }
};

TEST_F(T6963cCorners, TheHighestOperandsAreToldWhole) {
  command(0x21, 0x0F4F);
  EXPECT_THAT(meaning(), HasSubstr("column 79, row 15"));
  command(0x22, 0x1F);
  EXPECT_THAT(meaning(), HasSubstr("0xF800"));
}

TEST_F(T6963cCorners, AnyCodeTakesTheTimeOfACommand) {
  EXPECT_EQ(transfer(Access::kWriteInstruction, 0x80).time, Figure::kExecute);
  EXPECT_EQ(transfer(Access::kWriteInstruction, 0x00).time, Figure::kExecute);
}

TEST_F(T6963cCorners, AutoModeRefusesAnUndefinedCodeToo) {
  command(0xB0);
  command(0x00);
  expect_only(Rule::kUndefinedCommand, "auto mode");
}

TEST_F(T6963cCorners, AutoReadNeedsTheAddressPointer) {
  command(0xB1);
  read();
  expect_only(Rule::kStaleRead, "address pointer");
}

TEST_F(T6963cCorners, ResetDropsAFetchedByte) {
  command(0x24, 0);
  command(0xC1);
  chip().reset();
  read();
  expect_only(Rule::kStaleRead, "no command had fetched");
}

TEST_F(T6963cCorners, TheAreaOfAHiddenLayerDoesNotMatter) {
  set_up();
  command(0x41, 8);
  command(0x98);
  store(kGraphicHome, {0xFF});
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(T6963cCorners, NoiseShowsAsText) {
  ChipStart noisy;
  noisy.random_ram = 1;
  start(noisy);
  set_up();
  command(0x94);
  EXPECT_GT(lit_dots(), 0);
}

TEST_F(T6963cCorners, ACursorWithoutAPatternHasOneLine) {
  set_up();
  command(0x9E);
  EXPECT_THAT(dots(0, 6, 8, 2), ElementsAre("........", "########"));
}

TEST_F(T6963cCorners, ADarkGlassKeepsItsFingerprint) {
  const std::uint64_t dark = chip().fingerprint();
  store(0, {0xFF});
  EXPECT_EQ(chip().fingerprint(), dark);
}

TEST_F(T6963cCorners, APeekAtASpaceIsDefinedInTheDotsThatShow) {
  set_up();
  store(kTextHome, {0x00});
  EXPECT_THAT(peek(), IsDefinedAs(0x00));
  chip().select_font(true);
  EXPECT_EQ(peek().defined, 0x3F);
}

TEST_F(T6963cCorners, APeekAtAnUnwrittenGlyphOrAnAttributeIsNotDefined) {
  set_up();
  store(kTextHome, {0x00});
  for (const int mode : {0x88, 0x84}) {
    command(mode);
    EXPECT_EQ(peek().defined, 0) << mode;
  }
}

TEST_F(T6963cCorners, APeekIsDefinedOnceALateRecordingHasSeenTheSetUp) {
  start({true});
  command(0x80);
  set_up();
  command(0x98);
  EXPECT_THAT(peek(), IsDefinedAs(0x00));
}

TEST_F(T6963cCorners, APeekNeedsEqualAreasThatThePinsCanSelect) {
  for (const unsigned area : {32, 40, 64, 80}) {
    start();
    set_up(area);
    peek();
    EXPECT_THAT(findings(), IsEmpty()) << area;
  }
  command(0x41, 64);
  peek();
  expect_only(Rule::kUndefinedCommand, "as wide as the scan");
}

TEST_F(T6963cCorners, ACopyRunsFromThePointerToTheEndOfItsLine) {
  set_up();
  command(0x81);
  store(kTextHome + 38, {0x80, 0x80, 0x80});
  store(0x1400, {0xFF});
  store(kGraphicHome + 38, {0x01, 0x02, 0x03});
  command(0x24, kGraphicHome + 39);
  command(0xE8);
  EXPECT_EQ(load(kGraphicHome + 38).byte, 0x01);
  EXPECT_EQ(load(kGraphicHome + 39).byte, 0xFD);
  EXPECT_EQ(load(kGraphicHome + 40).byte, 0x03);
}

}  // namespace
}  // namespace lcdcheck
