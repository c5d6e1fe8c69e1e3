// Fills in a template's @BLANKS@, at build time: lcdcheck_fill_in TEMPLATE OUTPUT

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/cli/pages/completion.h"
#include "tb/cli/pages/man_page.h"
#include "tb/options/check.h"
#include "tb/os/files.h"

namespace lcdcheck {
namespace {

std::string filled_in(std::string text) {
  const std::pair<std::string, std::string> blanks[] = {
      {"@VERSION@", LCDCHECK_VERSION},        {"@MAN_SYNOPSIS@\n", man_synopsis()},
      {"@MAN_COMMANDS@\n", man_commands()},   {"@MAN_OPTIONS@\n", man_options()},
      {"@BASH_COMMANDS@\n", bash_commands()}, {"@BASH_VALUES@\n", bash_values()},
      {"@ZSH_COMMANDS@\n", zsh_commands()},   {"@ZSH_ARGUMENTS@\n", zsh_arguments()}};
  for (const auto& [blank, filling] : blanks) text = replaced(text, blank, filling);
  return text;
}

}  // namespace
}  // namespace lcdcheck

int main(int argc, char* argv[]) {
  using namespace lcdcheck;
  return static_cast<int>(guarded([&] {
    if (argc != 3) throw Error("name the template and the output");
    write_whole(argv[2], filled_in(read_whole(argv[1])));
    return ExitStatus::kPassed;
  }));
}
