#include "tests/models/chips/st7920/fixture.h"

namespace lcdcheck {
namespace {

using testing::IsEmpty;

TEST_F(St7920Chip, DecodesEveryRowOfBothTables) {
  struct Row {
    int byte;
    const char* meaning;
    std::optional<Figure> time = Figure::kExecute;
    Access access = Access::kWriteInstruction;
  };
  constexpr Figure kData = Figure::kExecuteData;
  const std::vector<Row> rows = {
      {0x30, "function set: 8-bit"},
      {0x30, "function set: 8-bit", Figure::kExecuteSecondInit},
      {0x2B, "function set: 4-bit"},
      {0x01, "display clear", Figure::kExecuteClear},
      {0x03, "return home", Figure::kExecuteHome},
      {0x06, "entry mode set: increment"},
      {0x0D, "display control: display on, blink"},
      {0x18, "cursor display control: display left"},
      {0x50, "set CGRAM address: 0x10"},
      {0x41, "write RAM: CGRAM 0x10, high byte", kData, Access::kWriteData},
      {0x90, "set DDRAM address: 0x10"},
      {0x41, "write RAM: 'A' at DDRAM 0x10, high byte", kData, Access::kWriteData},
      {0x10, "read busy flag and address: ready, address 0x10", {}, Access::kReadStatus},
      {0x41, "read RAM: dummy", kData, Access::kReadData},
      {0x20, "read RAM: ' ' at DDRAM 0x10, low byte", kData, Access::kReadData},
      {0x24, "extended function set: 4-bit, graphics off"},
      {0x36, "extended function set: 8-bit, graphics on"},
      {0x01, "standby"},
      {0x02, "scroll or RAM address select: CGRAM"},
      {0x03, "scroll or RAM address select: scroll"},
      {0x05, "reverse: line 2"},
      {0x50, "set scroll address: 16"},
      {0xBF, "set GDRAM address: Y = 63"},
      {0x8F, "set GDRAM address: X = 15"},
      {0x41, "write RAM: GDRAM Y = 63, X = 15, high byte", kData, Access::kWriteData},
  };
  power_on();
  for (const Row& row : rows) {
    send(row.access, row.byte);
    EXPECT_EQ(meaning(), row.meaning);
    EXPECT_EQ(execution_time, row.time) << row.meaning;
  }
  EXPECT_EQ(chip().instructions().size(), 17U);
}

TEST_F(St7920Chip, DisplayClearBlanksTextAndIncrementsButLeavesGraphics) {
  start_up();
  print("old!");
  instruct({kExtended, kGraphics});
  plot(20, 0, 0x8000);
  instruct({kBasic, 0x04, 0x18, 0x01});
  EXPECT_EQ(lit_dots(), 1);
  EXPECT_EQ(read_status().byte, 0x00);
  print("ABCD");
  EXPECT_EQ(text(), (Rows{"ABCD", "", "", ""}));
}

TEST_F(St7920Chip, ReturnHomeUnshiftsAndKeepsDdram) {
  start_up();
  print("ABCD");
  instruct({0x18, 0x02});
  print("x");
  EXPECT_EQ(text()[0], "xBCD");
}

TEST_F(St7920Chip, AddressMovesAfterTheSecondByteAsTheEntryModeSays) {
  start_up();
  instruct({0x82, 0x04});
  print("A");
  EXPECT_EQ(read_status().byte, 0x02);
  print("B");
  EXPECT_EQ(read_status().byte, 0x01);
  print("CD");
  EXPECT_EQ(text()[0], "  CDAB");
}

TEST_F(St7920Chip, EntryModeShiftsAWordAtATime) {
  start_up();
  instruct({0x82, 0x07});
  print("A");
  EXPECT_EQ(text()[0], "    A");
  print("B");
  EXPECT_EQ(text()[0], "  AB");
  instruct({0x05});
  print("CD");
  EXPECT_EQ(text()[0], "    ABCD");
}

TEST_F(St7920Chip, DisplayControlBlanksTextAndGraphics) {
  start_up();
  print("A");
  instruct({kExtended, kGraphics});
  plot(20, 0, 0xFFFF);
  instruct({kBasic, 0x08});
  EXPECT_FALSE(chip().screen().on);
  EXPECT_EQ(chip().screen().text, Rows(4, std::string(16, ' ')));
  EXPECT_EQ(lit_dots(), 0);
  instruct({0x0C});
  EXPECT_EQ(text()[0], "A");
}

TEST_F(St7920Chip, CursorDisplayControlFollowsTheTableOfPage20) {
  start_up();
  print("ABCD");
  instruct({0x10});
  EXPECT_EQ(read_status().byte, 0x01);
  instruct({0x14, 0x14});
  EXPECT_EQ(read_status().byte, 0x03);
  instruct({0x18});
  EXPECT_EQ(text(), (Rows{"CD", "", "              AB", ""}));
  instruct({0x1C, 0x1C});
  EXPECT_EQ(text()[0], "  ABCD");
  EXPECT_EQ(read_status().byte, 0x03);
}

TEST_F(St7920Chip, LoneNibbleSetsOnlyTheInterfaceWidth) {
  power_on();
  instruct_lone({2});
  EXPECT_TRUE(chip().four_bit());
  instruct({0x01});
  EXPECT_EQ(meaning(), "display clear");
}

TEST_F(St7920Chip, SerialModeIgnoresDl) {
  power_on({false, false, true});
  instruct({0x20, 0x20, 0x0C, 0x01, 0x06, 0x34, 0x20});
  EXPECT_FALSE(chip().four_bit());
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(St7920Chip, EachRamReadsBackAfterADummyRead) {
  for (const auto& [set, first, second] :
       {std::tuple(kBasic, 0x06, 0x85), {kBasic, 0x06, 0x45}, {kExtended, 0x85, 0x83}}) {
    start_up();
    instruct({set, first, second});
    print("ABCD");
    instruct({first, second});
    EXPECT_EQ(read_data().defined, 0x00);
    for (const char byte : {'A', 'B', 'C', 'D'}) {
      read_status();
      const Answer answer = read_data();
      EXPECT_EQ(answer.byte, byte);
      EXPECT_EQ(answer.defined, 0xFF);
    }
    instruct({kBasic});
    EXPECT_THAT(findings(), IsEmpty());
  }
}

TEST_F(St7920Chip, ReadAfterAWriteNeedsOnlyTheDummy) {
  start_up();
  print("ABCD");
  instruct({0x80});
  print("ab");
  EXPECT_EQ(read_data().defined, 0x00);
  EXPECT_EQ(read_data().byte, 'C');
}

TEST_F(St7920Chip, GdramIsUndefinedUntilWritten) {
  start_up();
  instruct({kExtended, 0x80, 0x80});
  read_data();
  EXPECT_EQ(read_data().defined, 0x00);
}

TEST_F(St7920Chip, StatusHasTheBusyFlagAndOnlyThenNoAddress) {
  start_up();
  instruct({0x93});
  EXPECT_EQ(chip().status({72_us - 1_ps, 72_us}).byte, 0x93);
  EXPECT_EQ(chip().status({72_us - 1_ps, 72_us}).defined, 0x80);
  EXPECT_EQ(chip().status({72_us, 72_us}).byte, 0x13);
  EXPECT_EQ(chip().status({72_us, 72_us}).defined, 0xFF);
}

TEST_F(St7920Chip, StandbyLastsUntilAnyOtherInstruction) {
  start_up();
  print("AB");
  instruct({kExtended, 0x01});
  read_status();
  EXPECT_FALSE(chip().screen().on);
  EXPECT_EQ(lit_dots(), 0);
  instruct({0x02});
  EXPECT_EQ(text()[0], "AB");
}

TEST_F(St7920Chip, GraphicsBitOutlastsAReturnToTheBasicSet) {
  start_up();
  instruct({kExtended});
  plot(0, 0, 0x8000);
  EXPECT_EQ(lit_dots(), 0);
  instruct({kGraphics, kBasic});
  EXPECT_EQ(lit_dots(), 1);
  instruct({kGraphics, kExtended});
  EXPECT_EQ(lit_dots(), 0);
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(St7920Chip, HorizontalAddressWrapsAndTheVerticalOneStays) {
  start_up("256x32");
  instruct({kExtended, kGraphics});
  plot(3, 15, 0x0001);
  write({0x80, 0x00});
  EXPECT_EQ(dots(0, 3, 256, 1), Rows{"#" + std::string(254, '.') + "#"});
  EXPECT_EQ(lit_dots(), 2);
}

TEST_F(St7920Chip, ResetRestoresTheRegistersOfPage18AndKeepsRam) {
  start_up();
  print("ABCD");
  instruct({0x05, 0x18, 0x20, 0x24, 0x26, 0x03, 0x45, 0x04});
  plot(20, 0, 0xFFFF);
  chip().reset();
  EXPECT_FALSE(chip().screen().on);
  EXPECT_FALSE(chip().four_bit());
  instruct({kBasic, kBasic});
  EXPECT_EQ(execution_time, Figure::kExecuteSecondInit);
  instruct({0x0C});
  print("  x");
  EXPECT_EQ(text(), (Rows{"  xD", "", "", ""}));
  EXPECT_EQ(dots(0, 0, 16, 32), Rows(32, std::string(16, '.')));
}

TEST_F(St7920Chip, FoundRunningItDropsDataUntilAnAddressIsSet) {
  power_on({true});
  EXPECT_EQ(read_status().defined, 0x80);
  print("xyz");
  EXPECT_EQ(meaning(), "write RAM: address unknown");
  instruct({0x90, 0x88});
  print("AB");
  instruct({0x80, 0x80, 0x80, kBasic});
  EXPECT_EQ(execution_time, Figure::kExecute);
  EXPECT_EQ(text(), (Rows{"", "", "AB", ""}));
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(St7920Chip, FoundRunningItRecognisesGraphicsByTheSecondRow) {
  power_on({true});
  plot(4, 0, 0x4142);
  plot(5, 0, 0x8001);
  plot(6, 1, 0xC000);
  EXPECT_EQ(word_at(0, 5), "#..............#");
  EXPECT_EQ(word_at(16, 6), "##..............");
  EXPECT_EQ(lit_dots(), 4);
}

TEST_F(St7920Chip, FoundRunningItDoesNotJudgeBitsThatItHasNotSeenSet) {
  power_on({true});
  instruct({kGraphics, 0x41});
  plot(1, 0, 0x8000);
  EXPECT_EQ(word_at(0, 0), "#...............");
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(St7920Chip, RandomGdramOutlastsADisplayClear) {
  power_on({false, false, false, 7});
  instruct({kBasic, kBasic, 0x0C});
  EXPECT_GT(lit_dots(), 100);
  instruct({0x01});
  EXPECT_EQ(lit_dots(), 0);
  instruct({kExtended, kGraphics});
  EXPECT_GT(lit_dots(), 3000);
}

TEST_F(St7920Chip, FingerprintFollowsTheScreen) {
  start_up();
  expect_fingerprint_to_follow_screen(3000);
}

}  // namespace
}  // namespace lcdcheck
