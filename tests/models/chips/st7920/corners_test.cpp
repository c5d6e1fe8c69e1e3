// The ends of ranges, and states that ordinary traffic does not reach.
#include "models/chips/st7920/rom.h"
#include "tests/models/chips/st7920/fixture.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

TEST(St7920Rom, EndsWherePage11Says) {
  EXPECT_FALSE(st7920::begins_full_width(0xA0));
  EXPECT_TRUE(st7920::begins_full_width(0xA1));
  EXPECT_TRUE(st7920::is_in_rom(Rom::kGb2312, 0xF7FF));
  EXPECT_FALSE(st7920::is_in_rom(Rom::kGb2312, 0xF800));
}

TEST_F(St7920Chip, DataMayFollowAStartUpThatEndsWithTheClear) {
  power_on();
  instruct({kBasic, kBasic, 0x0C, 0x06, 0x01});
  print("AB");
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(St7920Chip, TheSecondFunctionSetIsQuickInEitherInstructionSet) {
  power_on();
  instruct({kExtended, kExtended});
  EXPECT_EQ(execution_time, Figure::kExecuteSecondInit);
}

TEST_F(St7920Chip, MayBeFoundInFourBitMode) {
  power_on({true, true});
  EXPECT_TRUE(chip().four_bit());
}

TEST_F(St7920Chip, AFunctionSetChangesNoBitThatWasNotSeenBefore) {
  power_on({true});
  instruct({0x24});
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(St7920Chip, AddressesOutsideGdramAreNoSignOfGraphics) {
  for (const Bytes& codes : {Bytes{0xBF, 0x80, 0xC0, 0x80}, Bytes{0x80, 0x90, 0x81, 0x90}}) {
    power_on({true});
    instruct(codes);
    EXPECT_THAT(meaning(), HasSubstr("DDRAM"));
  }
}

TEST_F(St7920Chip, AGdramAddressOutOfRangeIsToldAsItWasSent) {
  start_up();
  instruct({kExtended, 0xC0});
  EXPECT_THAT(meaning(), HasSubstr("Y = 64"));
}

TEST_F(St7920Chip, AControlCodeIsNotQuotedAsText) {
  start_up();
  write({0x1B});
  EXPECT_THAT(meaning(), Not(HasSubstr("'")));
}

TEST_F(St7920Chip, WritingCgramNeverShiftsTheDisplay) {
  start_up();
  print("AB");
  instruct({0x07, 0x40});
  write({0, 0});
  EXPECT_THAT(text()[0], StartsWith("AB"));
}

TEST_F(St7920Chip, AReadAfterTheDummyCountsAsChecked) {
  start_up();
  instruct({0x80});
  read_data();
  read_data();
  EXPECT_EQ(checks_of(Rule::kStaleRead), 1U);
}

}  // namespace
}  // namespace lcdcheck
