#include <csignal>
#include <iostream>

#include "tb/cli/commands.h"
#include "tb/options/command_line.h"

namespace lcdcheck {
namespace {

volatile std::sig_atomic_t reader_left = 0;

// With `| head`, or past a limit on file size, a write must fail rather than kill the program, so
// that the exit status and the report files still tell the truth. Handlers, unlike SIG_IGN, are
// not inherited by Verilator and the compiler.
void survive_failed_writes() {
  std::signal(SIGPIPE, [](int) { reader_left = 1; });
  std::signal(SIGXFSZ, [](int) {});
}

ExitStatus run_program(const std::vector<std::string>& arguments) {
  survive_failed_writes();
  return guarded([&] {
    const std::optional<Options> options = parse_command_line(arguments, std::cout);
    const ExitStatus status = options ? execute(*options) : ExitStatus::kPassed;
    if (!std::cout.flush() && reader_left == 0) {
      return refuse("cannot write to standard output; is the disk full?");
    }
    return status;
  });
}

}  // namespace
}  // namespace lcdcheck

// The SystemC library refers to this. The program has its own main, which prints no banner.
extern "C" int sc_main(int argc, char* argv[]) {
  return static_cast<int>(lcdcheck::run_program({argv + 1, argv + argc}));
}

int main(int argc, char* argv[]) { return sc_main(argc, argv); }
