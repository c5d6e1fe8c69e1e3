#include "tb/project/firmware/firmware.h"

#include <elf.h>
#include <gmock/gmock.h>

#include "lcdcheck/error.h"
#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using namespace std::string_literals;

class Image : public testing::Test {
 protected:
  /// The words, with a space after each; or the error.
  std::string words_of(const std::string& name, const std::string& content) try {
    const Firmware firmware = read_firmware(folder.write(name, content), memory);
    notes = firmware.notes;
    std::string words = firmware.words;
    std::replace(words.begin(), words.end(), '\n', ' ');
    return words;
  } catch (const Error& error) {
    return error.what();
  }

  /// As binutils write it: code at 0x1000, data that is loaded after it and runs elsewhere, and a
  /// stack.
  std::string linked(const std::string& format) {
    folder.write("a.s", ".text\n.byte 1, 2, 3, 4\n.data\n.byte 5, 6\n.bss\n.skip 100\n");
    folder.write("a.ld",
                 "SECTIONS { .text 0x1000 : { *(.text) } .data 0x80000 : AT(0x1004) { *(.data) } "
                 ".bss : { *(.bss) }\n"
                 "/DISCARD/ : { *(.note*) } }");
    const Exit exit = run_in(folder.path(), "as a.s -o a.o; ld -T a.ld a.o -o a.elf; objcopy -O " +
                                                format + " a.elf a.out");
    EXPECT_EQ(exit.status, 0) << exit.output;
    return contents_of(folder / "a.out");
  }

  ScratchFolder folder;
  MemoryShape memory{"rom", 0, 4, 16};
  std::vector<std::string> notes;
};

TEST_F(Image, IsToldByItsContent) {
  for (const char* format : {"elf64-little", "elf32-little", "ihex", "binary"}) {
    EXPECT_EQ(words_of("image", linked(format)), "@0 0201 0403 0605 ") << format;
    EXPECT_THAT(notes, IsEmpty());
  }
  EXPECT_EQ(words_of("image", "0201 // code\r\n@3 605"), "@0 0201 @3 605 ");
}

TEST_F(Image, OfBytesFillsWordsOfAnyWidthFromTheLowestIndex) {
  memory = {"rom", 16, 2, 18};
  EXPECT_EQ(words_of("a", "\1\2\3\4"), "@10 30201 00004 ");
  EXPECT_THAT(words_of("a", "\1\2\4"), HasSubstr("the byte at 0x2 makes a word too wide"));
}

TEST_F(Image, MayFillItsMemoryAndNoMore) {
  EXPECT_EQ(words_of("a", std::string(8, '\1')), "@0 0101 0101 0101 0101 ");
  EXPECT_THAT(words_of("a", std::string(9, '\1')),
              HasSubstr("too large: it reaches from 0x0 to 0x8, and 8 bytes fit 'rom'"));
  EXPECT_EQ(words_of("a", "@3\n0FFFF"), "@0 @3 0FFFF ");
  EXPECT_THAT(words_of("a", "@3\n100\n200"), HasSubstr("a:3: a word for index 4 is outside 'rom'"));
  EXPECT_THAT(words_of("a", "10000"), HasSubstr("a:1: '10000' is too wide"));
  memory.words = 2;
  EXPECT_THAT(words_of("a", linked("elf32-little")),
              HasSubstr("a, section .data: the image is too large"));
}

TEST_F(Image, InIntelHexHasGapsAndExtendedAddresses) {
  const std::string end = ":00000001FF\n";
  EXPECT_EQ(
      words_of("a", ":020000040800F2\n:01000700AA4E\n:0100000011EE\n:0400000508000000EF\n" + end),
      "@0 0011 @3 aa00 ");
  EXPECT_EQ(words_of("a", ":01000F0011DF\n:020000020001FB\n:0100000022DD\n" + end), "@0 2211 ");
  EXPECT_EQ(words_of("a", "\xEF\xBB\xBF\r\n :0100000011ee \r\n\r\n:00000001ff"), "@0 0011 ");
}

TEST_F(Image, ThatIsDamagedIsRefusedWithThePlace) {
  for (const auto& [content, message] : std::vector<std::pair<std::string, std::string>>{
           {":0100000011EE\n:0100010011EE\n", "a:2: the checksum is EE, and should be ED"},
           {":0100000011EE\n", "a:1: the file is cut short"},
           {":0200000011EE\n", "a:1: the record is not as long as its count says"},
           {":01000000G1EE\n", "a:1: 'G1' is not two hexadecimal digits"},
           {":0100000611E8\n", "no record of type 06"},
           {":00000001FF\n:0100000011EE\n", "a:2: a record follows the one that ends"},
           {":020000001122CB\n:02000100334486\n:00000001FF",
            "a:2: the address 0x1 has been given a byte already"},
           {":00000001FF\n", "holds no bytes"},
           {"12 3G\n", "a:1: $readmem cannot read '3G'"},
           {"", "holds no words"}}) {
    EXPECT_THAT(words_of("a", content), HasSubstr(message));
  }
}

TEST_F(Image, InElfIsRefusedWhereverItIsCut) {
  const std::string whole = linked("elf32-little");
  for (std::size_t size = SELFMAG; size < whole.size(); size += size < 64 ? 1 : 97) {
    EXPECT_THAT(words_of("a", whole.substr(0, size)), HasSubstr("a is cut short")) << size;
  }
  EXPECT_THAT(words_of("a", contents_of(folder / "a.o")), HasSubstr("link it first"));
}

TEST_F(Image, InElfNeedsNoSectionsAndMayBeBigEndian) {
  // The header, one segment of two bytes at byte 84, and those.
  std::string elf = ELFMAG "\1\2"s + std::string(80, '\0');
  for (const auto& [offset, byte] : {std::pair{17, ET_EXEC},
                                     {31, 52},
                                     {43, 32},
                                     {45, 1},
                                     {55, PT_LOAD},
                                     {59, 84},
                                     {71, 2},
                                     {84, 1},
                                     {85, 2}}) {
    elf[offset] = static_cast<char>(byte);
  }
  EXPECT_EQ(words_of("a", elf), "@0 0201 ");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("big-endian")));
}

TEST_F(Image, OfBytesThatLookLikeTextNeedsItsName) {
  EXPECT_EQ(words_of("a.bin", "Hi!"), "@0 6948 0021 ");
  EXPECT_EQ(words_of("a.bin", "12"), "@0 3231 ");
  EXPECT_THAT(words_of("a.dat", "Hi!"), HasSubstr("cannot read 'Hi!'"));
  EXPECT_THAT(words_of("a.bin", "00110000\n"), HasSubstr("too wide"));
  EXPECT_THAT(words_of("a.hex", "12\0\0"s), HasSubstr("a.hex:1: "));
}

TEST_F(Image, ThatMayBeginWithinItsMemoryGetsANote) {
  words_of("a", ":0100080011E6\n:00000001FF");
  EXPECT_THAT(notes, IsEmpty());
  words_of("a", ":0100040011EA\n:00000001FF");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("begins at 0x4")));
}

TEST_F(Image, WithAByteInEachWideWordGetsANote) {
  words_of("a", "@0\n01 02 03");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("filled a whole word")));
}

}  // namespace
}  // namespace lcdcheck
