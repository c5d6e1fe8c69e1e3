#include "tests/models/chips/hd44780/fixture.h"

namespace lcdcheck {
namespace {

using testing::IsEmpty;

TEST_F(Hd44780Chip, DecodesEveryRowOfTable6) {
  struct Row {
    Access access;
    int byte;
    const char* meaning;
    std::optional<Figure> time = Figure::kExecute;
  };
  constexpr Access kCode = Access::kWriteInstruction;
  const std::vector<Row> rows = {
      {kCode, 0x01, "clear display", Figure::kExecuteClear},
      {kCode, 0x02, "return home", Figure::kExecuteHome},
      {kCode, 0x03, "return home", Figure::kExecuteHome},
      {kCode, 0x05, "entry mode set: decrement, shift the display"},
      {kCode, 0x06, "entry mode set: increment"},
      {kCode, 0x08, "display on/off control: display off"},
      {kCode, 0x0F, "display on/off control: display on, cursor, blink"},
      {kCode, 0x13, "cursor or display shift: cursor left"},
      {kCode, 0x1C, "cursor or display shift: display right"},
      {kCode, 0x24, "function set: 4-bit, 1 line of 5x10 dots"},
      {kCode, 0x33, "function set: 8-bit, 1 line"},
      {kCode, 0x3C, "function set: 8-bit, 2 lines"},
      {kCode, 0x48, "set CGRAM address: 0x08"},
      {Access::kWriteData, 0x41, "write data: CGRAM 0x08", Figure::kExecuteData},
      {kCode, 0xC0, "set DDRAM address: 0x40"},
      {Access::kReadData, 0x5C, "read data: '¥' at DDRAM 0x40", Figure::kExecuteData},
      {Access::kReadStatus, 0x41, "read busy flag and address: ready, address 0x41", {}},
      {Access::kReadStatus, 0xC1, "read busy flag and address: busy", {}},
  };
  power_on();
  for (const Row& row : rows) {
    send(row.access, row.byte);
    EXPECT_EQ(meaning(), row.meaning);
    EXPECT_EQ(execution_time, row.time) << row.meaning;
  }
  EXPECT_EQ(chip().instructions().size(), 11U);
}

TEST_F(Hd44780Chip, InternalResetGivesOneLineOfEightBitsWithTheDisplayOff) {
  power_on();
  print("AB");
  EXPECT_FALSE(chip().four_bit());
  EXPECT_FALSE(chip().screen().on);
  instruct({0x0C, 0xC0});
  print("C");
  EXPECT_EQ(text(), (Rows{"AB", ""}));
}

TEST_F(Hd44780Chip, ClearDisplayBlanksUnshiftsAndIncrementsButKeepsS) {
  start_up();
  print("old");
  instruct({0x18, 0x05, 0x01});
  EXPECT_EQ(text(), (Rows{"", ""}));
  EXPECT_EQ(read_status().byte, 0x00);
  print("AB");
  EXPECT_EQ(read_status().byte, 0x02);
  instruct({0x1C});
  EXPECT_EQ(text()[0], "B");
}

TEST_F(Hd44780Chip, ReturnHomeUnshiftsAndKeepsDdramAndEntryMode) {
  start_up();
  print("AB");
  instruct({0x18, 0x04, 0x02});
  EXPECT_EQ(text()[0], "AB");
  print("C");
  EXPECT_EQ(text()[0], "CB");
  EXPECT_EQ(read_status().byte, 0x67);
}

TEST_F(Hd44780Chip, EntryModeDecrementsAndShiftsRight) {
  start_up();
  instruct({0x83, 0x04});
  print("AB");
  EXPECT_EQ(text()[0], "  BA");
  instruct({0x05});
  print("C");
  EXPECT_EQ(text()[0], "  CBA");
}

TEST_F(Hd44780Chip, OnlyDdramWritesShiftTheDisplay) {
  start_up();
  print("AB");
  instruct({0x07, 0x80});
  read_data();
  instruct({0x40});
  write({0x1F});
  EXPECT_EQ(text()[0], "AB");
}

TEST_F(Hd44780Chip, DisplayOffBlanksTheGlassAndKeepsDdram) {
  start_up();
  print("A");
  instruct({0x0B});
  EXPECT_EQ(chip().screen().text, Rows(2, std::string(16, ' ')));
  EXPECT_EQ(lit_dots(), 0);
  instruct({0x0C});
  EXPECT_EQ(text()[0], "A");
}

TEST_F(Hd44780Chip, DisplayShiftTurnsEachLineOnItselfAsInFigure5) {
  start_up("8x2");
  print("ab");
  instruct({0xA7});
  print("zAB");
  instruct({0xE7});
  print("Z");
  instruct({0x85, 0x18});
  EXPECT_EQ(text(), (Rows{"b", "B"}));
  instruct({0x1C, 0x1C});
  EXPECT_EQ(text(), (Rows{"zab", "ZAB"}));
  EXPECT_EQ(read_status().byte, 0x05);
}

TEST_F(Hd44780Chip, OneLineTurnsThroughEightyCellsAsInFigure3) {
  start_up("8x1", kOneLine);
  instruct({0xCF});
  print("za");
  instruct({0x1C});
  EXPECT_EQ(text(), Rows{"za"});
}

TEST_F(Hd44780Chip, AddressCounterWrapsFromLineToLine) {
  struct Wrap {
    int function_set;
    int below;
    int above;
  };
  for (const Wrap wrap : {Wrap{kTwoLines, 0x27, 0x40}, Wrap{kTwoLines, 0x67, 0x00},
                          Wrap{kOneLine, 0x27, 0x28}, Wrap{kOneLine, 0x4F, 0x00}}) {
    start_up("16x2", wrap.function_set);
    instruct({0x80 | wrap.below, 0x14});
    EXPECT_EQ(read_status().byte, wrap.above);
    instruct({0x10});
    EXPECT_EQ(read_status().byte, wrap.below);
    print("A");
    EXPECT_EQ(read_status().byte, wrap.above);
    EXPECT_THAT(findings(), IsEmpty());
  }
}

TEST_F(Hd44780Chip, FunctionSetChoosesTheInterfaceWidth) {
  power_on();
  instruct_lone({2});
  EXPECT_TRUE(chip().four_bit());
  instruct({0x33});
  EXPECT_FALSE(chip().four_bit());
}

TEST_F(Hd44780Chip, ReadsFollowASetAddressWithNoDummy) {
  start_up();
  print("AB");
  instruct({0x48});
  write({0xEA, 0x15});
  instruct({0x80});
  EXPECT_EQ(read_data().byte, 'A');
  EXPECT_EQ(read_data().byte, 'B');
  instruct({0x49, 0x04});
  EXPECT_EQ(read_data().byte, 0x15);
  const Answer last = read_data();
  EXPECT_EQ(last.byte, 0xEA);
  EXPECT_EQ(last.defined, 0xFF);
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(Hd44780Chip, CursorShiftLoadsTheDataRegister) {
  start_up();
  print("AB");
  instruct({0x10, 0x10});
  EXPECT_EQ(read_data().byte, 'A');
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(Hd44780Chip, OnlyRamThatWasWrittenOrClearedIsDefined) {
  start_up();
  instruct({0x85});
  EXPECT_EQ(chip().data().byte, 0x20);
  EXPECT_EQ(chip().data().defined, 0xFF);
  instruct({0x45});
  EXPECT_EQ(chip().data().defined, 0x00);
}

// tADD is 1.5 periods of the oscillator, which runs at 250 kHz in this module.
TEST_F(Hd44780Chip, AddressMovesTaddAfterTheBusyFlagFallsAsInFigure10) {
  start_up();
  instruct({0x85});
  print("A");
  const auto status_at = [&](Time now) {
    const Answer answer = chip().status({now, 40_us});
    return std::pair<int, int>(answer.byte, answer.defined);
  };
  EXPECT_EQ(status_at(40_us - 1_ps), std::pair(0x85, 0x80));
  EXPECT_EQ(status_at(40_us), std::pair(0x05, 0x80));
  EXPECT_EQ(status_at(46_us - 1_ps), std::pair(0x05, 0x80));
  EXPECT_EQ(status_at(46_us), std::pair(0x06, 0xFF));
  instruct({0xC0});
  EXPECT_EQ(status_at(40_us), std::pair(0x40, 0xFF));
}

TEST_F(Hd44780Chip, ShowsEachStepOfTable11) {
  power_on({}, "8x1");
  instruct({0x30, 0x0E, 0x06});
  print("HITACHI");
  instruct({0x07});
  print(" M");
  EXPECT_EQ(text(), Rows{"TACHI M"});
  print("ICROKO");
  EXPECT_EQ(text(), Rows{"MICROKO"});
  instruct({0x10, 0x10});
  print("C");
  EXPECT_EQ(text(), Rows{"ICROCO"});
  instruct({0x1C, 0x14});
  EXPECT_EQ(text(), Rows{"MICROCO"});
  print("M");
  EXPECT_EQ(text(), Rows{"ICROCOM"});
  instruct({0x02});
  EXPECT_EQ(text(), Rows{"HITACHI"});
}

TEST_F(Hd44780Chip, ShowsEachStepOfTable13) {
  power_on({}, "8x2");
  instruct({0x38, 0x0E, 0x06});
  print("HITACHI");
  instruct({0xC0});
  print("MICROCO");
  instruct({0x07});
  print("M");
  EXPECT_EQ(text(), (Rows{"ITACHI", "ICROCOM"}));
  instruct({0x02});
  EXPECT_EQ(text(), (Rows{"HITACHI", "MICROCOM"}));
}

TEST_F(Hd44780Chip, FoundRunningItIsLitAndKnowsNoAddress) {
  power_on({true, true});
  EXPECT_TRUE(chip().four_bit());
  EXPECT_EQ(read_status().defined, 0x80);
  EXPECT_EQ(read_data().defined, 0x00);
  print("A");
  instruct({0xC0});
  print("B");
  EXPECT_EQ(read_status().defined, 0xFF);
  EXPECT_EQ(text(), (Rows{" A", "B"}));
  instruct({0x81});
  EXPECT_EQ(read_data().defined, 0x00);
  EXPECT_THAT(findings(), IsEmpty());
  EXPECT_EQ(checks_of(Rule::kInitSequence), 0U);
}

TEST_F(Hd44780Chip, RandomRamShowsUntilItIsCleared) {
  power_on({false, false, false, 7});
  instruct({0x38, 0x0C, 0x80});
  EXPECT_GT(lit_dots(), 100);
  EXPECT_EQ(read_data().defined, 0x00);
  instruct({0x01});
  EXPECT_EQ(lit_dots(), 0);
}

TEST_F(Hd44780Chip, FingerprintFollowsTheScreen) {
  start_up("20x4");
  expect_fingerprint_to_follow_screen(3000);
}

TEST_F(Hd44780Chip, FingerprintIgnoresARedrawOfTheSameText) {
  start_up();
  print("AB");
  const std::uint64_t drawn = chip().fingerprint();
  instruct({0x80});
  print("A");
  EXPECT_EQ(chip().fingerprint(), drawn);
}

}  // namespace
}  // namespace lcdcheck
