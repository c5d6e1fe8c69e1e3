// The software examples of the five module sheets, played through the SystemC pins.

#include <gmock/gmock.h>

#include "tests/models/systemc/masters.h"

namespace lcdcheck {
namespace {

using testing::Each;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::StartsWith;

std::vector<Finding> errors_of(const LcdModule& lcd) {
  std::vector<Finding> errors;
  for (const Finding& finding : lcd.result().findings) {
    if (finding.severity == Severity::kError) errors.push_back(finding);
  }
  return errors;
}

// SDEC 16x2 sheet, section 15.1. It prints the function set as 0x30, but two lines need 0x38.
TEST(WorkedExample, Hd44780OnEightWires) {
  Hd44780 lcd("lcd", {"sdec-16x2"});
  DataBus db;
  Master6800 master(db);
  master.bind_control(lcd);
  lcd.db(db);

  pass(15_ms);
  master.instructions({0x38, 0x08, 0x0E, 0x06});
  master.data("SDEC");
  master.instructions({0xC0});
  master.data("CR");
  EXPECT_THAT(lcd.result().screen.text, ElementsAre("SDEC            ", "CR              "));
  master.instructions({0x10});
  master.data("O., LTD.");
  master.instructions({0x07});
  master.data("x");
  EXPECT_THAT(lcd.result().screen.text, ElementsAre("DEC             ", "O., LTD.x       "));
  master.instructions({0x02});
  EXPECT_THAT(lcd.result().screen.text, ElementsAre("SDEC            ", "CO., LTD.x      "));
  EXPECT_THAT(errors_of(lcd), IsEmpty());
}

// Section 15.2 of both SDEC's and the SGS12864K0's sheet: the two start alike.
template <class Lcd>
Screen four_wire_example(const char* profile, std::string_view bytes) {
  Lcd lcd("lcd", {profile});
  DataBus db;
  Master6800 master(db);
  master.bind_control(lcd);
  lcd.db7_4(db);

  pass(40_ms);
  master.nibble(false, 0x2);
  pass(2_ms);
  master.four_bit = true;
  master.instructions({0x20, 0x0E, 0x06});
  master.data(bytes);
  EXPECT_THAT(errors_of(lcd), IsEmpty());
  return lcd.result().screen;
}

TEST(WorkedExample, Hd44780OnFourWires) {
  EXPECT_EQ(four_wire_example<Hd44780>("sdec-16x2", "S").text[0], "S               ");
}

TEST(WorkedExample, St7920OnFourWires) {
  EXPECT_THAT(four_wire_example<St7920>("sgs12864k0", "\xB6\xAF").text[0], StartsWith("雄 "));
}

// SGS12864K0 sheet, section 15.1, up to where it leaves half a word written.
TEST(WorkedExample, St7920OnEightWires) {
  St7920 lcd("lcd", {"sgs12864k0"});
  DataBus db;
  Master6800 master(db);
  master.bind_control(lcd);
  lcd.db(db);

  pass(40_ms);
  master.instructions({0x30, 0x08, 0x0E, 0x06});
  master.data("\xB6\xAF\xC5\x4D");
  master.instructions({0x90});
  master.data("CR");
  EXPECT_THAT(lcd.result().screen.text[1], StartsWith("CR "));
  master.instructions({0x10});
  master.data("CO., LTD. ");
  const Screen screen = lcd.result().screen;
  EXPECT_THAT(screen.text[0], StartsWith("雄鐸 "));
  EXPECT_EQ(screen.text[1], "CO., LTD.       ");
  EXPECT_THAT(errors_of(lcd), IsEmpty());
}

// Sitronix ST7920 V4.0, page 26: a sync byte, then each nibble followed by four zeros.
TEST(WorkedExample, St7920OnItsSerialBus) {
  St7920 lcd("lcd");
  sc_core::sc_signal<bool> sid;
  sc_core::sc_signal<bool> sclk;
  lcd.sid(sid);
  lcd.sclk(sclk);

  pass(40_ms);
  for (const unsigned frame : {0xF83000, 0xF83000, 0xF800C0, 0xFAB060, 0xFAA0F0}) {
    for (int bit = 23; bit >= 0; --bit) {
      sid = (frame >> bit & 1) != 0;
      pass(200_ns);
      sclk = true;
      pass(200_ns);
      sclk = false;
    }
    pass(100_us);
  }
  EXPECT_THAT(lcd.result().screen.text[0], StartsWith("雄 "));
  EXPECT_EQ(lcd.result()[Rule::kTscyc].measured, 400_ns);
  EXPECT_THAT(errors_of(lcd), IsEmpty());
}

// The SG12864I3 sheet has no program, so this follows its address table: CS2 is the left half,
// and DB0 the top dot of a page. Data needs D/I high, although its pin table says low.
TEST(WorkedExample, Ks0108) {
  Ks0108 lcd("lcd", {"sg12864i3"});
  DataBus db;
  Master6800 master(db);
  sc_core::sc_signal<bool> cs1("cs1", true);
  sc_core::sc_signal<bool> cs2("cs2", true);
  master.bind_control(lcd);
  lcd.cs1(cs1);
  lcd.cs2(cs2);
  lcd.db(db);

  master.instructions({0x3F, 0xC0});
  cs1 = false;
  master.instructions({0xB8, 0x40});
  master.data("\x01\x02");
  cs1 = true;
  cs2 = false;
  master.instructions({0xBF, 0x7F});
  master.data("\x80");

  std::vector<std::string> expected(64, std::string(128, '.'));
  expected[0][0] = expected[1][1] = expected[63][127] = '#';
  EXPECT_EQ(lcd.result().screen.dots, expected);
  EXPECT_THAT(errors_of(lcd), IsEmpty());
}

// The initialisation example that both T6963C sheets print, for the 6x8 font. They write the
// graphics with 0xE0, which must be 0xC0, and put the text at 0x1000, inside the graphic area.
class T6963cExample : public testing::TestWithParam<const char*> {};

TEST_P(T6963cExample, ShowsTextOverGraphics) {
  T6963c lcd("lcd", {GetParam()});
  Master8080 master(lcd);
  sc_core::sc_signal<bool> fs("fs", true);
  lcd.fs(fs);

  master.reset();
  master.command(0x80);
  master.command(0x42, {0x00, 0x00});
  master.command(0x43, {0x28, 0x00});
  master.command(0x40, {0x00, 0x14});
  master.command(0x41, {0x28, 0x00});
  master.command(0x24, {0x00, 0x00});
  master.command(0xC0, {0x55});
  master.command(0xC0, {0xAA});
  master.command(0x98);
  EXPECT_THAT(lcd.result().screen.dots[0], StartsWith(".#.#.#"
                                                      "#.#.#."
                                                      "......"));

  master.command(0x24, {0x00, 0x14});
  master.command(0xC0, {0x34});
  master.command(0xC0, {0x2F});
  master.command(0x9C);
  const Result result = lcd.result();
  EXPECT_EQ(result.screen.text[0], "TO" + std::string(38, ' '));
  EXPECT_THAT(std::vector(result.screen.dots.begin() + 8, result.screen.dots.end()),
              Each(std::string(240, '.')));
  EXPECT_THAT(result.findings, IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(WorkedExample, T6963cExample,
                         testing::Values("sdec-240x128", "lmg-s24i12"));

}  // namespace
}  // namespace lcdcheck
