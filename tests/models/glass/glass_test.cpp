#include <gmock/gmock.h>

#include <fstream>
#include <set>
#include <sstream>
#include <string>

#include "lcdcheck/error.h"
#include "models/glass/double_byte.h"
#include "models/glass/frame.h"
#include "models/glass/small_font.h"
#include "models/glass/unifont.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::MatchesRegex;
using testing::ThrowsMessage;

TEST(Frame, DrawsTheHighestBitLeftmostAndLosesWhatIsOutside) {
  Frame frame(6, 2);
  frame.set_row(-1, 0, 0b1110'1, 5);
  frame.set_row(4, 1, 0b011, 3);
  frame.set(0, 0, false);
  frame.set(0, 2, true);
  frame.set(0, -1, true);
  EXPECT_THAT(frame.dots(), ElementsAre(".#.#..", ".....#"));
}

TEST(Character, Utf8HoldsAtTheEdgesOfEachLength) {
  for (const auto& [character, text] : {std::pair(U'\x7F', "\x7F"),
                                        {U'\x80', "\xC2\x80"},
                                        {U'\x7FF', "\xDF\xBF"},
                                        {U'\x800', "\xE0\xA0\x80"},
                                        {U'\xFFFF', "\xEF\xBF\xBF"},
                                        {U'\x10000', "\xF0\x90\x80\x80"}}) {
    EXPECT_EQ(to_utf8(character), text);
    EXPECT_EQ(from_utf8(std::string(text) + "x"), character);
  }
}

TEST(DoubleByte, DecodesBothEncodingsAndRecoversFromABadCode) {
  EXPECT_EQ(from_big5(0xB620), kUnknownGlyph);
  EXPECT_EQ(from_big5(0xB6AF), U'雄');
  EXPECT_EQ(from_gb2312(0xB040), kUnknownGlyph);
  EXPECT_EQ(from_gb2312(0xB0A1), U'啊');
}

TEST(SmallFont, GivesRowsFromTheTopWithBitFourLeftmost) {
  EXPECT_EQ(small_glyph(U'L'), (SmallGlyph{0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1F}));
  EXPECT_EQ(tall_glyph(U'L'), small_glyph(U'L'));
  EXPECT_EQ(tall_glyph(U'q').back(), 0x01);
  EXPECT_EQ(small_glyph(U' '), SmallGlyph{});
  EXPECT_EQ(small_glyph(U'雄'), SmallGlyph{});
}

TEST(SmallFont, AsciiGlyphsAllDiffer) {
  std::set<SmallGlyph> glyphs;
  for (char32_t character = U' '; character <= U'~'; ++character)
    glyphs.insert(small_glyph(character));
  EXPECT_EQ(glyphs.size(), 95U);
}

// The program trusts these files, so a slip in editing one is caught here.
TEST(SmallFont, FilesAreWellFormed) {
  for (const auto& [name, height] : {std::pair("5x8.txt", 8), {"5x10.txt", 10}}) {
    std::ifstream file(std::string(LCDCHECK_SOURCE_DIR "/models/glass/fonts/") + name);
    std::set<std::string> characters;
    std::size_t in_strip = 0;
    int rows = 0;
    for (std::string line; std::getline(file, line);) {
      if (line.empty() || line[0] == ';') continue;
      if (line[0] != ':') {
        EXPECT_THAT(line, MatchesRegex(" ( [.#]{5}){" + std::to_string(in_strip) + "}"));
        EXPECT_LE(++rows, height) << name;
        continue;
      }
      in_strip = rows = 0;
      std::istringstream words(line.substr(1));
      for (std::string word; words >> word; ++in_strip) {
        EXPECT_EQ(to_utf8(from_utf8(word)), word);
        EXPECT_TRUE(characters.insert(word).second) << word << " is drawn twice";
      }
    }
    EXPECT_FALSE(characters.empty()) << name;
  }
}

class UnifontFile : public testing::Test {
 protected:
  const std::string narrow = "0041:81" + std::string(28, '0') + "7E";
  const std::string wide = "4E00:C001" + std::string(56, '0') + "0FF0";

  Unifont load(const std::string& text) const { return Unifont(folder.write("font.hex", text)); }

  ScratchFolder folder;
  const std::string path = folder / "font.hex";
};

TEST_F(UnifontFile, GivesEitherWidthOfEachGlyph) {
  const Unifont font = load(wide + "\r\n\n" + narrow);
  const auto ends = [](const LargeGlyph& glyph) {
    return std::pair<int, int>(glyph[0], glyph[15]);
  };
  EXPECT_EQ(ends(font.half_width(U'A')), std::pair(0x81, 0x7E));
  EXPECT_EQ(ends(font.full_width(U'A')), std::pair(0x0810, 0x07E0));
  EXPECT_EQ(ends(font.full_width(U'一')), std::pair(0xC001, 0x0FF0));
  EXPECT_EQ(ends(font.half_width(U'一')), std::pair(0x81, 0x3C));
  EXPECT_EQ(font.half_width(U'B'), LargeGlyph{});
  EXPECT_EQ(font.full_width(U'🔔'), LargeGlyph{});
}

TEST_F(UnifontFile, MissingOrEmptyFileNamesThePackage) {
  const auto says_how =
      ThrowsMessage<Error>(AllOf(HasSubstr(path), HasSubstr("package 'unifont'")));
  EXPECT_THAT([&] { return Unifont(path); }, says_how);
  EXPECT_THAT([&] { load(""); }, says_how);
}

TEST_F(UnifontFile, DamageIsAnErrorThatSaysWhere) {
  for (const std::string& line : {wide.substr(0, 20), wide.substr(5), "x" + wide}) {
    EXPECT_THAT([&] { load(narrow + "\n" + line); }, ThrowsMessage<Error>(HasSubstr("line 2")));
  }
  EXPECT_THAT([&] { load("0041:" + std::string(32, 'z')).half_width(U'A'); },
              ThrowsMessage<Error>(HasSubstr("'zz'")));
}

TEST(Unifont, InstalledCopyDrawsTheIdeographForOneAsOneStroke) {
  const LargeGlyph one = Unifont::installed().full_width(U'一');
  EXPECT_THAT(one, testing::Contains(0).Times(15));
  EXPECT_THAT(one, testing::Contains(testing::Gt(0x3FFF)));
}

}  // namespace
}  // namespace lcdcheck
