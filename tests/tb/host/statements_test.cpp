#include "tb/host/script/statements.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "lcdcheck/error.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;

/// The fields of each statement, or the error.
std::string read_as(const std::string& text) try {
  const ScratchFolder folder;
  std::string fields;
  for (const auto& [verb, line, address, mask, value, time, port, bytes] :
       read_script(folder.write("s", text))) {
    fields += fmt::format("{}: {} {:x} {:x} {:x} {} {} {};", line, static_cast<int>(verb), address,
                          mask, value, time.ps(), port, bytes);
  }
  return fields;
} catch (const Error& error) {
  return error.what();
}

TEST(ScriptText, HasSevenKindsOfStatement) {
  EXPECT_EQ(read_as("wait 1.5ns"), "1: 0 0 0 0 1500  ;");
  EXPECT_EQ(read_as("wait !irq[2]"), "1: 1 0 0 0 0 !irq[2] ;");
  EXPECT_EQ(read_as("write 0x10 8'hA5"), "1: 2 10 0 a5 0  ;");
  EXPECT_EQ(read_as("read 010\nread 4 0b11"), "1: 3 a 0 0 0  ;2: 3 4 ffffffffffffffff 3 0  ;");
  EXPECT_EQ(read_as("poll 8 6 2"), "1: 4 8 6 2 0  ;");
  EXPECT_EQ(read_as("set SW[3:0] 15"), "1: 5 0 0 f 0 SW[3:0] ;");
  EXPECT_EQ(read_as(R"(uart rx 9600 "a #\"\\\r\xFE" # so)"), "1: 6 0 0 2580 0 rx a #\"\\\r\xFE;");
}

TEST(ScriptText, MayBeSavedAndTypedInAnyUsualWay) {
  const std::string plain = read_as("\nwait 2ms\nwrite 1 2\n");
  for (const char* text : {"\xEF\xBB\xBF# A \"title\r\nWAIT 2 ms\r\n\tWrite  1\t2 // so",
                           "\rwait\u00A02ms\rwrite 1 2#\r\r"}) {
    EXPECT_EQ(read_as(text), plain) << text;
  }
}

TEST(ScriptText, IsRefusedWithTheLineAndTheCure) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"\n\nwritte 0 1", "s:3: a script has no statement 'writte'; did you mean 'write'?"},
           {"write 0", "s:1: expected `write ADDRESS VALUE`"},
           {"write 0 1 2", "expected `write ADDRESS VALUE`"},
           {"write 0 \"A\"", "expected `write ADDRESS VALUE`"},
           {"write 0, 1", "'0,' is not a number"},
           {"write 0 3F", "'3F' is not a number"},
           {"write 0 0x10000000000000000", "up to 64 bits"},
           {"wait 20", "unit"},
           {"wait -1ms", "s:1: "},
           {"poll 0 1 2", "would never be read"},
           {"uart rx 0 \"a\"", "from 1 to 1000000000"},
           {"uart rx 1000000001 \"a\"", "from 1 to 1000000000"},
           {"uart rx 9600 a", "expected `uart"},
           {"uart rx 9600 \"a", "no closing quote"},
           {"uart rx 9600 \"a\"b\"", "only a comment may follow"},
           {R"(uart rx 9600 "\x4")", "a backslash must begin"}}) {
    EXPECT_THAT(read_as(text), HasSubstr(message));
  }
  EXPECT_EQ(read_as("uart rx 1000000000 \"\""), "1: 6 0 0 3b9aca00 0 rx ;");
}

TEST(ScriptText, HasALimit) {
  EXPECT_EQ(read_as(std::string(16 << 20, '#')), "");
  EXPECT_THAT(read_as(std::string((16 << 20) + 1, '#')), HasSubstr("more than 16 MB"));
}

}  // namespace
}  // namespace lcdcheck
