// Memory images and file lists as people save them, and text that a CI runner would obey.

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;
using testing::Not;

LCDCHECK_ON_EACH_ENGINE(UserFiles);

/// Runs a design that prints the three words of `image`, which lies beside it.
Exit run_with_image(const ScratchFolder& folder, const std::string& engine,
                    const std::string& image, const std::string& task = "$readmemh") {
  folder.write("hdl/données/rom.hex", image);
  const std::string file = folder.write("hdl/rom.v", R"(
    module rom(input clk, output e, output rs, output [7:0] db);
      reg [7:0] words [0:2];
      initial begin
        )" + task + R"(("donn\303\251es\\rom.hex", words, 0, 2);
        $display("::words %h %h %h ##[group]", words[0], words[1], words[2]);
      end
      assign {e, rs, db} = 0;
    endmodule)");
  return run_lcdcheck(
      command_of({"run", file}, engine + "--lcd hd44780 --clock clk=1MHz --for 2us"));
}

TEST_P(UserFiles, AnImageIsReadHoweverItWasSaved) {
  for (const char* image : {"12\n34\n56",
                            "\xEF\xBB\xBF"
                            "12// a\r34/* b */56\r"}) {
    EXPECT_THAT(run_with_image(folder, engine(), image), Exits(1, "words 12 34 56"));
  }
}

TEST_P(UserFiles, AnImageInAnotherFormatIsRefused) {
  EXPECT_THAT(run_with_image(folder, engine(), "\n:0300000012345661\n"),
              Exits(2, "données/rom.hex:2: $readmem cannot read ':0300000012345661'"));
}

TEST_P(UserFiles, ADigitThatCannotBeTakenIsShownWithItsLine) {
  EXPECT_THAT(run_with_image(folder, engine(), "1\n@2 10\n@1 1A\n", "$readmemb"),
              Exits(2, "rom.hex:3: '1A' is not binary"));
  EXPECT_THAT(
      run_with_image(folder, engine(), "12\n3z 56\n"),
      Exits(on_icarus() ? 1 : 2, on_icarus() ? "words 12 3z 56" : "rom.hex:2: '3z' has a Z"));
}

TEST_P(UserFiles, TheSimulatorsOwnComplaintNamesTheUsersImage) {
  EXPECT_THAT(run_with_image(folder, engine(), "12\n@7 34\n"), Exits(2, "hdl/données/rom.hex"));
}

TEST_P(UserFiles, ADesignCannotCommandACiRunner) {
  const Exit run = run_with_image(folder, engine(), "12 34 56\n");
  EXPECT_THAT(run.output, HasSubstr("design: ::words 12 34 56 ##\\x5Bgroup]\n"));
  EXPECT_THAT(run.output, Not(HasSubstr("##[")));
}

TEST(SignalNames, CannotCommandACiRunner) {
  const ScratchFolder folder;
  const Exit list = run_lcdcheck(
      {"signals", folder.write("names.csv", "Time [s],::error::a,##vso[b]\n0,0,0\n1,1,1\n")});
  EXPECT_THAT(list, Exits(0, "\n\\x3A:error::a "));
  EXPECT_THAT(list.output, HasSubstr("\n##vso\\x5Bb] "));
}

}  // namespace
}  // namespace lcdcheck
