// Follows the manual as a reader would. docs/architecture.md says what each kind of block means.
#include <gmock/gmock.h>

#include <algorithm>

#include "models/core/text.h"
#include "tests/docs/pages.h"
#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

constexpr std::string_view kOmission = "...\n";

// trace.md alone supposes that its reader has files of their own.
constexpr const char* kReadersDumps = R"(
iverilog -g2012 docs/dumps/tb.v rtl/examples/hd44780_hello.sv
vvp -n a.out
vcd2fst dump.vcd dump.fst
gzip --keep dump.vcd
)";

std::vector<std::string> pages_with_commands() {
  std::vector<std::string> names;
  for (const std::string& name : page_names()) {
    if (contains(contents_of(in_source(name)), "```sh\n")) names.push_back(name);
  }
  return names;
}

int status_promised_by(const std::string& script) {
  const std::vector<std::string> promises = between(script, "# exits with ", "\n");
  return promises.empty() ? 0 : std::stoi(promises.back());
}

/// Expects the whole lines of `quote` in `output`, in their order.
void expect_quoted(const std::string& quote, const std::string& output) {
  const std::string printed = "\n" + output;
  std::size_t at = 0;
  for (std::size_t start = 0; start < quote.size();) {
    const std::string lines = quote.substr(start, quote.find(kOmission, start) - start);
    at = printed.find("\n" + lines, at);
    ASSERT_NE(at, std::string::npos) << "the page has:\n" << lines << "but this came:" << printed;
    at += lines.size();
    start += lines.size() + kOmission.size();
  }
}

class FollowingThePage : public testing::TestWithParam<std::string> {
 protected:
  FollowingThePage() {
    for (const char* name : {"docs", "rtl"})
      std::filesystem::create_directory_symlink(in_source(name), folder_ / name);
  }

  void run(const std::string& script) {
    const Exit exit = run_in(folder_.path(), script);
    ASSERT_EQ(exit.status, status_promised_by(script)) << script << exit.output;
    output_ = exit.output;
  }

  void follow(const Fence& block) {
    if (block.language == "toml") folder_.write(between(block.text, "# ", "\n").at(0), block.text);
    if (block.language == "sh") run(block.text);
    if (block.language == "output") expect_quoted(block.text, output_);
  }

 private:
  ScratchFolder folder_;
  std::string output_;
};

TEST_P(FollowingThePage, GivesWhatItSays) {
  if (GetParam() == "docs/trace.md") run(kReadersDumps);
  for (const Fence& block : read_page(GetParam()).blocks) ASSERT_NO_FATAL_FAILURE(follow(block));
}

INSTANTIATE_TEST_SUITE_P(Manual, FollowingThePage, testing::ValuesIn(pages_with_commands()),
                         [](const testing::TestParamInfo<std::string>& page) {
                           return replaced(in_source(page.param).stem(), "-", "_");
                         });

TEST(Manual, TheTutorialsJobRunsItsLastCommand) {
  const Page page = read_page("docs/tutorial.md");
  const auto last = std::find_if(page.blocks.rbegin(), page.blocks.rend(),
                                 [](const Fence& block) { return block.language == "sh"; });
  ASSERT_NE(last, page.blocks.rend());
  EXPECT_THAT(page.first("yaml"), testing::HasSubstr("- run: " + last->text));
}

TEST(Manual, QuotesItsExamplesAsTheyAre) {
  EXPECT_THAT(contents_of(in_source("docs/firmware/board.h")),
              testing::HasSubstr(read_page("docs/firmware.md").first("c")));
  EXPECT_THAT(contents_of(in_source("docs/dumps/tb.v")),
              testing::HasSubstr(read_page("docs/dumps.md").first("verilog")));
  // Package.moved_install and Package.fetch_content build this file, one in each of its two ways.
  EXPECT_EQ(contents_of(in_source("docs/example/CMakeLists.txt")),
            read_page("docs/library.md").first("cmake"));
}

}  // namespace
}  // namespace lcdcheck
