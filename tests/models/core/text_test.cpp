#include "models/core/text.h"

#include <gmock/gmock.h>

namespace lcdcheck {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(Printable, LeavesTextAlone) { EXPECT_EQ(printable("<a> 液晶 é 🔔"), "<a> 液晶 é 🔔"); }

TEST(Printable, SpellsOutWhatATerminalWouldObey) {
  EXPECT_EQ(printable("a\x1B[2J\r\n"), "a\\x1B[2J\\x0D\\x0A");
  EXPECT_EQ(printable("\xC2\x9B"), "\\xC2\\x9B");
  EXPECT_EQ(printable("\xE2\x80\xA8"), "\\xE2\\x80\\xA8");
}

TEST(Printable, SpellsOutBadUtf8) {
  EXPECT_EQ(printable("\xD2\x3A"), "\\xD2:");
  EXPECT_EQ(printable("\xE6\xB6"), "\\xE6\\xB6");
  EXPECT_EQ(printable("\xE0\x80\xAF"), "\\xE0\\x80\\xAF");
  EXPECT_EQ(printable("\xED\xA0\x80"), "\\xED\\xA0\\x80");
}

TEST(Printable, SpellsOutWhatACiRunnerWouldObey) {
  EXPECT_EQ(printable("a ##[error]b ###[group]"), "a ##\\x5Berror]b ###\\x5Bgroup]");
  EXPECT_EQ(printable("##VSO[task.complete]"), "##VSO\\x5Btask.complete]");
  EXPECT_EQ(printable("##teamcity[buildStatus]"), "##teamcity\\x5BbuildStatus]");
  EXPECT_EQ(printable("::error::a"), "\\x3A:error::a");
  EXPECT_EQ(printable(" \u3000::error::a"), " \u3000\\x3A:error::a");
  EXPECT_EQ(printable(printable("::##[")), printable("::##["));
}

TEST(Printable, LeavesWhatOnlyLooksLikeACommand) {
  for (const char* text : {"pkg::name", "a ##1 b[0]", "#[1]", "# #[", ": :"}) {
    EXPECT_EQ(printable(text), text);
  }
}

TEST(SpelledOut, KeepsCommandsForAFile) { EXPECT_EQ(spelled_out("::a ##[b]\n"), "::a ##[b]\\x0A"); }

TEST(InQuotes, CutsVeryLongText) { EXPECT_LT(in_quotes(std::string(100'000, 'x')).size(), 250U); }

TEST(Suggest, OffersANearChoiceFirst) {
  EXPECT_EQ(suggest("hd4478", {"st7920", "hd44780"}),
            "did you mean 'hd44780'? The choices are st7920 and hd44780");
  EXPECT_EQ(suggest("enable", {"a", "b", "c"}), "the choices are a, b and c");
}

TEST(Suggest, CutsALongListToTheNearest) {
  std::vector<std::string> choices(100, "unrelated");
  choices.emplace_back("lcd_e");
  EXPECT_THAT(suggest("lcd_en", choices), StartsWith("did you mean 'lcd_e'?"));
  EXPECT_THAT(suggest("lcd_en", choices), HasSubstr("nearest of 101 choices are lcd_e, "));
}

}  // namespace
}  // namespace lcdcheck
