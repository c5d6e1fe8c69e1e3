#include "tb/report/image.h"

#include <gmock/gmock.h>

#include "lcdcheck/error.h"
#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"
#include "tests/tb/report/sample_check.h"

namespace lcdcheck {
namespace {

using namespace std::string_literals;
using testing::AllOf;
using testing::HasSubstr;
using testing::ThrowsMessage;

class Image : public testing::Test {
 protected:
  std::vector<std::string> read(const std::string& bytes) {
    return read_image(folder.write("expected", bytes), 3, 2);
  }

  const std::string plain = "P1\n3 2\n1 0 1\n0 1 0\n";
  const std::vector<std::string> dots = {"#.#", ".#."};
  ScratchFolder folder;
};

TEST_F(Image, IsAPbmInAnyOfItsForms) {
  for (const std::string& bytes :
       {plain, "\xEF\xBB\xBFP1\r\n# a comment\r\n3 # another\r\n2\r\n101010"s, "P4 3 2\n\xA0\x40"s,
        "P4\n3 2\n\xBF\x5F\n"s, "P1 6 4 110011 110011 001100 001100"s}) {
    EXPECT_EQ(read(bytes), dots) << bytes;
  }
}

TEST_F(Image, IsAPngOfAnyColourTypeAndScale) {
  const std::string source = folder.write("source.pbm", plain);
  for (const char* options :
       {"PNG:-", "PNG8:-", "PNG24:-", "PNG64:-", "-scale 700% -interlace PNG PNG48:-",
        "-transparent white -background black -alpha background PNG32:-",
        "-fill navy -opaque black -fill yellow -opaque white PNG24:-"}) {
    EXPECT_EQ(read(run_shell("convert " + shell_word(source) + " " + options).output), dots)
        << options;
  }
}

TEST_F(Image, IsARunsOwnScreen) {
  const SampleCheck check;
  check.write(folder.path(), {"png"});
  EXPECT_EQ(read_image(folder / "screen.png", 80, 16), check.run().result.screen.dots);
}

TEST_F(Image, IsRefusedWithTheCause) {
  const std::string png =
      run_program({"convert", folder.write("source.pbm", plain), "PNG24:-"}).output;
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "empty"},
      {"GIF89a", "neither a PNG nor a PBM"},
      {"\xFF\xFEP\0"s, "UTF-16"},
      {"P1 2 3 101010", "2x3 pixels, and the glass has 3x2"},
      {"P1 6 2 101010101010", "6x2 pixels"},
      {"P4 3000000000 2000000000\n", "3000000000x2000000000 pixels"},
      {"P1 -3 2", "width"},
      {"P1 3 99999999999999999999", "height"},
      {"P1 3 2 10101", "cut short"},
      {"P4 3 2\n\xA0", "cut short"},
      {"P1 3 2 1010101", "more pixels"},
      {"P4 3 2\r\n\xA0\x40", "line ends"},
      {"P1 3 2 101 020", "row 2"},
      {png.substr(0, png.find("IDAT") + 6), "damaged"},
  };
  for (const auto& bad : cases) {
    EXPECT_THAT([&] { read(bad.first); },
                ThrowsMessage<Error>(AllOf(HasSubstr(folder / "expected"), HasSubstr(bad.second))));
  }
  EXPECT_THAT([&] { read_image(folder / "absent.png", 3, 2); },
              ThrowsMessage<Error>(HasSubstr("No such file")));
  EXPECT_THAT([&] { read_image(folder.path(), 3, 2); },
              ThrowsMessage<Error>(HasSubstr("directory")));
}

}  // namespace
}  // namespace lcdcheck
