// File lists, and the arguments after "--".

#include "tb/project/arguments.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cstdlib>

#include "lcdcheck/error.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

class FileList : public testing::Test {
 protected:
  PlainSources read(const std::string& text) {
    Sources sources;
    sources.file_lists = {folder.write("files.f", text)};
    return plain_sources(sources);
  }
  void expect_refused(const std::string& text, const std::string& words) {
    EXPECT_THAT([&] { read(text); }, ThrowsMessage<Error>(HasSubstr(words)));
  }

  ScratchFolder folder;
};

TEST_F(FileList, HoldsFilesAndVerilatorsOptions) {
  const PlainSources plain = read(
      "a.v +define+A+B=2 -DC +incdir+inc -y cells -v pads.v -GP=3 --top tb --timing -Wall model.c "
      "-CFLAGS \"-O1 -g\" --unroll-count=9");
  EXPECT_THAT(plain.files, ElementsAre("a.v"));
  EXPECT_THAT(plain.defines, ElementsAre("A", "B=2", "C"));
  EXPECT_THAT(plain.include_folders, ElementsAre("inc", "cells"));
  EXPECT_THAT(plain.library_files, ElementsAre("pads.v"));
  EXPECT_THAT(plain.parameters, ElementsAre("P=3"));
  EXPECT_THAT(plain.foreign_files, ElementsAre("model.c"));
  EXPECT_THAT(plain.compiler_flags, ElementsAre("-O1", "-g"));
  EXPECT_THAT(plain.verilator_arguments, ElementsAre("-Wall", "--unroll-count=9"));
  EXPECT_EQ(plain.top, "tb");
  EXPECT_TRUE(plain.timing && !plain.assertions);
}

TEST_F(FileList, KeepsOtherOptionsWithTheirValuesInOrder) {
  const PlainSources plain = read(
      "--unroll-count 100 a.v --trace b.sv waive.vlt --timescale 1ns/1ps -MAKEFLAGS -DX model.o "
      "+libext+.vp c -FI first.h --default-language 1364-2005 -Wno-WIDTH --stats");
  EXPECT_THAT(plain.files, ElementsAre("a.v", "b.sv", "c"));
  EXPECT_THAT(plain.verilator_arguments,
              ElementsAre("--unroll-count", "100", "--trace", "waive.vlt", "--timescale", "1ns/1ps",
                          "-MAKEFLAGS", "-DX", "model.o", "+libext+.vp", "-FI", "first.h",
                          "--default-language", "1364-2005", "-Wno-WIDTH", "--stats"));
}

TEST_F(FileList, LosesOnlyItsLintOptionsForAnotherTool) {
  EXPECT_THAT(
      without_lint_options(read("-Wall waive.vlt --sv +libext+.v --trace")).verilator_arguments,
      ElementsAre("--trace"));
}

TEST_F(FileList, QuotesAsVerilatorDoes) {
  const PlainSources plain =
      read(R"(-DA=\"x\" -DB='"y z"' -DC=8'h2A -DD="1 + 2" -DE=4\'d1 a\ b.v c.v/* d.v */ \)"
           "\r\n e.v");
  EXPECT_THAT(plain.defines, ElementsAre("A=\"x\"", "B=\"y z\"", "C=8'h2A", "D=1 + 2", "E=4'd1"));
  EXPECT_THAT(plain.files, ElementsAre("a b.v", "c.v", "e.v"));
}

TEST_F(FileList, FindsBesideItselfWhatTheCurrentFolderLacks) {
  folder.write("own/a.v", "");
  folder.write("own/more.f", "a.v");
  const PlainSources plain = read(R"(own/a.v own\a.v -f own\more.f +incdir+own+. absent.v)");
  const std::string file = folder / "own/a.v";
  EXPECT_THAT(plain.files, ElementsAre(file, file, file, "absent.v"));
  EXPECT_THAT(plain.include_folders, ElementsAre(folder / "own", "."));
}

TEST_F(FileList, HasCommentsQuotesAndVariablesWithAnyLineEnding) {
  setenv("LCDCHECK_TEST_RTL", "rtl", 1);
  for (const std::string end : {"\n", "\r\n", "\r"}) {
    EXPECT_THAT(read(fmt::format("\xEF\xBB\xBF// x.v{0}a.v # y.v{0}/* z.v{0}*/ \"b c.v\"{0}"
                                 "${{LCDCHECK_TEST_RTL}}/d.v $UNSET/e.v",
                                 end))
                    .files,
                ElementsAre("a.v", "b c.v", "rtl/d.v", "$UNSET/e.v"));
  }
}

TEST_F(FileList, HasNoCommentBetweenTwoWildcards) {
  EXPECT_THAT(read("ip/*.v a.v ip/*/b.v").files, ElementsAre("ip/*.v", "a.v", "ip/*/b.v"));
}

TEST_F(FileList, MayBeInUtf16AsPowerShellWritesIt) {
  using namespace std::string_literals;
  EXPECT_THAT(read("\xFF\xFE\xE9\0.\0v\0\r\0\n\0"s).files, ElementsAre("é.v"));
}

TEST_F(FileList, HasPathsFromItsOwnFolderOnlyWithACapitalF) {
  const std::string inner = "\"" + folder.write("ip/inner.f", "a.v") + "\"";
  EXPECT_THAT(read("-f " + inner + " -F " + inner).files, ElementsAre("a.v", folder / "ip/a.v"));
}

TEST_F(FileList, HasLimits) {
  const auto naming = [&](int depth) { return "-f \"" + folder / std::to_string(depth) + "\""; };
  for (int depth = 1; depth < 16; ++depth) folder.write(std::to_string(depth), naming(depth + 1));
  folder.write("16", "a.v");
  EXPECT_THAT(read(naming(2)).files, ElementsAre("a.v"));
  expect_refused(naming(1), "too deep");

  std::string many;
  for (int lists = 1; lists < 1000; ++lists) many += naming(16) + "\n";
  EXPECT_EQ(read(many).files.size(), 999U);
  expect_refused(many + naming(16), "one too many");

  const std::string largest = "a.v //" + std::string((16 << 20) - 6, 'x');
  EXPECT_THAT(read(largest).files, ElementsAre("a.v"));
  expect_refused(largest + "x", "more than 16 MB");
}

TEST_F(FileList, IsRefusedIfItCannotBeReadRightly) {
  using namespace std::string_literals;
  expect_refused("-f absent.f", "cannot read 'absent.f'");
  expect_refused("-f /dev/zero", "not a plain file");
  expect_refused("a.v\0\0"s, "is binary");
  expect_refused("a.v\n/* b.v", "files.f:2: this comment");
  expect_refused("a.v\r\r\"b.v", "files.f:3: this string");
}

}  // namespace
}  // namespace lcdcheck
