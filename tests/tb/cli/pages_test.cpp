// The man page and the completion, as their own tools read them.

#include <gmock/gmock.h>

#include <algorithm>

#include "lcdcheck/error.h"
#include "models/profiles/profile.h"
#include "tb/options/option_table.h"
#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;

constexpr const char* kPages = LCDCHECK_BINARY_DIR "/tb/cli/pages/";

TEST(ManPage, HasEveryOptionAndNoFaultOfItsMarkup) {
  const std::string page = kPages + std::string("lcdcheck.1");
  EXPECT_EQ(run_program({"groff", "-man", "-Tascii", "-ww", "-z", page}).output, "");
  const std::string text = run_program({"groff", "-man", "-Tascii", "-P-cbou", page}).output;
  for (const OptionRow& row : option_table()) EXPECT_THAT(text, HasSubstr(row.usage()));
  for (const CommandRow& row : command_table()) EXPECT_THAT(text, HasSubstr(row.example));
}

bool suits_some_module(const OptionRow& row, const std::string& value) {
  return std::any_of(kChipKinds.begin(), kChipKinds.end(), [&](ChipKind chip) {
    try {
      Options options;
      options.settings.profile = name_of(chip);
      row.apply(options, {value});
      load_profile(options.settings);
      return true;
    } catch (const Error&) {
      return false;
    }
  });
}

// The other choices are taken from the tables that check them.
TEST(Choices, OfAModuleAreKnownToTheProfiles) {
  for (const char* flag : {"--rom", "--scan", "--backpack"}) {
    const OptionRow& row = *option_called(flag);
    for (const std::string& choice : row.choices)
      EXPECT_TRUE(suits_some_module(row, choice)) << choice;
    EXPECT_FALSE(suits_some_module(row, "other")) << flag;
  }
}

class Completion : public testing::TestWithParam<const char*> {
 protected:
  /// Types each line at the shell's prompt, with a tab for each ^, and gives the commands it ran.
  std::string run_by_typing(const std::string& lines) {
    const std::string shell = GetParam();
    folder.write("_lcdcheck", contents_of(kPages + ("lcdcheck." + shell)));
    folder.write("rc", "lcdcheck() { echo \"$*\" >>ran; }; PS1=ready\n");
    folder.write("bashrc", ". ./rc; . ./_lcdcheck\n");
    folder.write(".zshrc", ". ./rc; fpath+=($PWD); autoload compinit; compinit -D -u\n");
    folder.write("keys", lines + "exit\n");
    run_in(folder.path(), R"(export HOME=$PWD ZDOTDIR=$PWD TERM=xterm
      { until grep -qs ready shown; do sleep 0.05; done; tr ^ '\t' <keys; } | script -qfc )" +
                              shell_word(shell == "zsh" ? "zsh -di" : "bash --rcfile bashrc -i") +
                              " shown");
    return contents_of(folder / "ran");
  }

  ScratchFolder folder;
};

INSTANTIATE_TEST_SUITE_P(Each, Completion, testing::Values("bash", "zsh"),
                         [](const auto& test) { return test.param; });

TEST_P(Completion, KnowsCommandsOptionsAndValues) {
  folder.write("my design.v", "");
  folder.write("panel.toml", "");
  folder.write("output/file", "");
  const std::string ran = run_by_typing(
      "lcdcheck tr^--mid^--lcd=nt7^\n"
      "lcdcheck run my^--engine ic^--waive PWEH --waive nib^\n"
      "lcdcheck run --lcd pan^--load rom=my^--emit json,ht^\n"
      "lcdcheck run --mid^ --for my^ --out outp^file\n"
      "lcdcheck demo nt7^\n"
      "lcdcheck explain flic^\n"
      "lcdcheck flags gh^\n");
  EXPECT_EQ(ran,
            "trace --midstream --lcd=nt7108\n"
            "run my design.v --engine icarus --waive PWEH --waive nibble-order\n"
            "run --lcd panel.toml --load rom=my design.v --emit json,html\n"
            "run --mid --for my --out output/file\n"
            "demo nt7108\n"
            "explain flicker\n"
            "flags ghdl\n");
}

}  // namespace
}  // namespace lcdcheck
