#include <gmock/gmock.h>

#include <algorithm>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// One write. `bits` has DB7 first, and any of 0, 1, x and z.
Bench& write_bits(Bench& bench, std::string_view bits, Access access = Access::kWriteInstruction) {
  bench.address(access).drive(0);
  int pin = 7;
  for (const char bit : bits) {
    bench.set(static_cast<Pin>(pin--), static_cast<Level>(std::string_view("01zx").find(bit)));
  }
  return bench.wait(1_us).strobe(true).wait(1_us).strobe(false).wait(2_ms);
}

std::uint64_t unknown_levels(Bench& bench) { return bench.rule(Rule::kUnknownLevel).violations; }

/// Tries X and Z in each bit of an instruction table's `row`, where * is a bit that is ignored.
void expect_row(const char* profile, const std::string& row, const std::vector<int>& before = {},
                Access access = Access::kWriteInstruction) {
  for (std::size_t bit = 0; bit < row.size(); ++bit) {
    for (const char level : {'x', 'z'}) {
      std::string bits = row;
      std::replace(bits.begin(), bits.end(), '*', level);
      bits[bit] = level;
      if (bits == "0011zzzz") continue;  // A lone nibble.
      Bench bench(powered(profile));
      for (const int code : before) bench.instruction(code);
      write_bits(bench, bits, access).instruction(0x80);
      EXPECT_EQ(unknown_levels(bench), row[bit] == '*' ? 0U : 1U) << profile << " " << bits;
    }
  }
}

TEST(IgnoredBits, OfTheHd44780) {
  for (const char* row : {"00000001", "0000001*", "00000110", "00001100", "000101**", "001100**",
                          "00111***", "01000000", "10000000"}) {
    expect_row("hd44780", row);
  }
  expect_row("hd44780", "01000001", {}, Access::kWriteData);
  expect_row("hd44780", "***10001", {0x40}, Access::kWriteData);
}

TEST(IgnoredBits, OfTheSt7920) {
  for (const char* row : {"00000001", "0000001*", "00000110", "00001100", "000101**", "0011*0**",
                          "0011*110", "01000000", "10000000"}) {
    expect_row("st7920", row);
  }
  for (const char* row : {"00000011", "00000100", "01000000"}) expect_row("st7920", row, {0x34});
  expect_row("st7920", "01000001", {0x40}, Access::kWriteData);
}

TEST(IgnoredBits, TheKs0108HasNone) {
  for (const char* row : {"00111111", "01000000", "10111000", "11000000"})
    expect_row("ks0108", row);
}

TEST(IgnoredBits, OfTheT6963csCommands) {
  for (const char* row : {"10000000", "10011100", "10100000", "10110000", "1011001*", "11000000",
                          "110001*1", "11111000"}) {
    expect_row("t6963c", row);
  }
}

TEST(IgnoredBits, OfTheT6963csDataAreJudgedByItsCommand) {
  const auto after = [](const char* first, const char* second, std::uint8_t command) {
    Bench bench(powered("t6963c"));
    write_bits(bench, first, Access::kWriteData);
    return unknown_levels(write_bits(bench, second, Access::kWriteData).instruction(command));
  };
  EXPECT_EQ(after("x0000001", "xxx00001", 0x21), 0U);
  EXPECT_EQ(after("0x000001", "00000001", 0x21), 1U);
  EXPECT_EQ(after("00000001", "000x0001", 0x21), 1U);
  EXPECT_EQ(after("zzz00001", "00000000", 0x22), 0U);
  EXPECT_EQ(after("000z0001", "00000000", 0x22), 1U);
  EXPECT_EQ(after("00000001", "x0000000", 0x24), 1U);
  EXPECT_EQ(after("00000000", "x0000000", 0xC0), 1U);
  EXPECT_EQ(after("00000000", "xxxxxxxx", 0xC0), 1U);
}

TEST(IgnoredBits, OfAT6963csAttribute) {
  for (const bool attributes : {true, false}) {
    Bench bench(powered("t6963c"));
    bench.data(0).data(0x10).instruction(0x42).data(40).data(0).instruction(0x43);
    bench.instruction(attributes ? 0x84 : 0x80).data(0).data(0x10).instruction(0x24);
    write_bits(bench, "xxxx0101", Access::kWriteData).instruction(0xC0).instruction(0xB0);
    EXPECT_EQ(unknown_levels(write_bits(bench, "xxxx0101", Access::kWriteData)),
              attributes ? 0U : 2U);
  }
}

TEST(IgnoredBits, LinesAndFontCountInTheLastFunctionSetOnly) {
  Bench bench(powered("hd44780"));
  for (int set = 0; set < 3; ++set) write_bits(bench, "0011xxxx").wait(5_ms);
  bench.instruction(0x38).instruction(0x08).instruction(0x01).instruction(0x06).instruction(0x0C);
  EXPECT_THAT(bench.result().findings, IsEmpty());
  EXPECT_THAT(write_bits(bench, "0011xxxx").data('A').failures(), ElementsAre(Rule::kUnknownLevel));
  EXPECT_THAT(bench.finding(Rule::kUnknownLevel).message, HasSubstr("N or F"));
}

TEST(IgnoredBits, InHalves) {
  for (const char* profile : {"hd44780", "st7920"}) {
    Bench bench(powered(profile));
    write_bits(bench, "0010xxxx");
    for (const char* half : {"0010", "10xx", "0001", "01zz", "0000", "001x"})
      write_bits(bench, half);
    EXPECT_THAT(bench.failures(), IsEmpty());
    write_bits(write_bits(bench, "0000"), "011x");
    EXPECT_EQ(unknown_levels(bench), 1U);
  }
}

TEST(IgnoredBits, OnTheSerialBus) {
  const auto with_x_between = [](const char* before, const char* after) {
    Bench bench(powered("st7920", kSerialWires));
    bench.wait(1_us).set(Pin::kCs, true).shift(before).set(Pin::kSid, Level::kUnknown);
    bench.wait(1_us).set(Pin::kSclk, true).wait(1_us).set(Pin::kSclk, false);
    return unknown_levels(bench.shift(after));
  };
  EXPECT_EQ(with_x_between("11111000 0011 0000", "000 0000"), 0U);
  EXPECT_EQ(with_x_between("11111000 0011 0000 0", "00 0000"), 1U);
  EXPECT_EQ(with_x_between("11111000 0011 0000 00", "0 0000"), 0U);
  EXPECT_EQ(with_x_between("11111000 0011 0000 01", "0 0000"), 1U);
  EXPECT_EQ(with_x_between("11111010 0011 0000", "000 0000"), 1U);
}

}  // namespace
}  // namespace lcdcheck
