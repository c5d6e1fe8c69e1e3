// The files that $readmem names: which is taken, and what a simulator is given for it.

#include "tb/project/memory_files.h"

#include <gmock/gmock.h>

#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using namespace std::string_literals;

class MemoryFile : public testing::Test {
 protected:
  /// What a simulator reads for `name`, or else what the user is told.
  std::string given_for(const std::string& name) {
    MemoryFiles files(plain_sources(sources));
    const std::string& path = files.path_for(name);
    notes = files.notes();
    return std::filesystem::exists(path) ? read_whole(path) : files.missing(path).what();
  }
  std::string given_with(const std::string& text) { return given_for(folder.write("rom", text)); }

  ScratchFolder folder;
  Sources sources;
  std::vector<std::string> notes;
};

TEST_F(MemoryFile, IsTheSameHoweverItWasSaved) {
  for (const std::string& text :
       {"4\n@2 F\n"s, "4\n@2 F"s, "4\r\n@2 F\r\n\x1A"s, "4\r@2\tF\r"s, "4\u00A0\n@2 F"s,
        "\xEF\xBB\xBF"
        "4\n\xEF\xBB\xBF@2 F\n"s,
        "\xFF\xFE"
        "4\0\r\0\n\0@\0002\0 \0F\0"s,
        "\xFE\xFF\0004\0\n\0@\0002\0 \0F"s}) {
    EXPECT_EQ(given_with(text), "4\n@2 F\n") << text;
  }
  EXPECT_THAT(notes, ElementsAre());
}

TEST_F(MemoryFile, LosesItsCommentsAndKeepsItsLines) {
  EXPECT_EQ(given_with("12// a /* b\n34/* é\n//*/56/**/7_8@0_1 xZ# 9\n/*/ 1 */0x1//"),
            "12\n34\n56 78 @01 xZ\n0x1\n");
}

TEST_F(MemoryFile, IsRefusedWithTheLineAndTheCure) {
  const std::pair<std::string, const char*> cases[] = {
      {":0400000001020304F2\n", "rom:1: $readmem cannot read ':0400000001020304F2'. This is Intel"},
      {"S107000001020304EE\n", "objcopy -I srec"},
      {"-- ROM\nDEPTH = 2;\nWIDTH = 8;\nCONTENT BEGIN\n0 : 12;\nEND;\n", "Altera .mif"},
      {"; ROM\nmemory_initialization_radix=16;\n", "Xilinx .coe"},
      {"12\r34\r5O 67\r", "rom:3: $readmem cannot read '5O'"},
      {"12, 34\n", "rom:1: $readmem cannot read '12,'"},
      {"8'h12\n", "bare hexadecimal"},
      {"12 / 34\n", "cannot read '/'"},
      {"\n0x3\n0x4\n", "rom:2: $readmem would take the x"},
      {"1\n/* 2\n3\n", "rom:2: this comment has no end"},
      {"@ 10\n", "rom:1: '@' is not an address"},
      {"@0x10 1\n", "'@0x10' is not an address"},
      {"@100000000 1\n", "is not an address"},
      {"\x7F"
       "ELF\1\1\1\0"s,
       "rom' is binary"},
  };
  for (const auto& [text, message] : cases) EXPECT_THAT(given_with(text), HasSubstr(message));
  EXPECT_THAT(given_for(folder.path()), HasSubstr("is not a plain file"));
}

TEST_F(MemoryFile, HasALimit) {
  const std::string file = folder.write("rom", "");
  std::filesystem::resize_file(file, (256 << 20) + 1);
  EXPECT_THAT(given_for(file), HasSubstr("more than 256 MB"));
}

TEST_F(MemoryFile, GetsANoteIfItHasNoWords) {
  EXPECT_EQ(given_with("// To do.\n"), "\n");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("no words")));
}

TEST_F(MemoryFile, IsFoundBesideAListAndTheSourcesThatItNames) {
  folder.write("hdl/a.v", "");
  folder.write("hdl/a.hex", "A\n");
  folder.write("data/b.hex", "B\n");
  sources.file_lists = {folder.write("files.f", "hdl\\a.v")};
  EXPECT_EQ(given_for("a.hex"), "A\n");
  EXPECT_EQ(given_for("data\\b.hex"), "B\n");
  EXPECT_THAT(given_for("other/a.hex"), HasSubstr("cannot open 'other/a.hex'"));
}

TEST_F(MemoryFile, IsFoundByTheEndOfAPathFromElsewhere) {
  folder.write("b.hex", "A\n");
  folder.write("data/b.hex", "B\n");
  sources.files = {folder / "a.v"};
  EXPECT_EQ(given_for("C:\\Users\\me\\data\\b.hex"), "B\n");
  for (const char* path : {"/home/nobody/data/b.hex", "~/data/b.hex", "../../../src/data/b.hex"}) {
    EXPECT_EQ(given_for(path), "B\n") << path;
  }
  EXPECT_EQ(given_for("d:/project/b.hex"), "A\n");
  EXPECT_THAT(notes, ElementsAre(AllOf(HasSubstr(folder / "b.hex"), HasSubstr("d:/project"))));
  EXPECT_THAT(given_for("d:/project/"), HasSubstr("cannot open"));
}

TEST_F(MemoryFile, IsReadAnewEachTime) {
  MemoryFiles files(plain_sources(sources));
  EXPECT_EQ(read_whole(files.path_for(folder.write("rom", "12"))), "12\n");
  EXPECT_EQ(read_whole(files.path_for(folder.write("rom", "3"))), "3\n");
}

}  // namespace
}  // namespace lcdcheck
