#include "tb/os/process.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <string_view>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

struct Package {
  std::string_view program;
  std::string_view tool;
  std::string_view debian;
};

constexpr std::array kPackages = {
    Package{"verilator", "Verilator 5", "verilator"},
    Package{"c++", "a C++ compiler", "g++"},
    Package{"iverilog", "Icarus Verilog", "iverilog"},
    Package{"vvp", "Icarus Verilog", "iverilog"},
    Package{"ghdl", "GHDL", "ghdl"},
    Package{"fst2vcd", "GTKWave", "gtkwave"},
};

Error cannot_start(const std::string& program, int fault) {
  std::string text = fmt::format("cannot run {}: {}", in_quotes(program), std::strerror(fault));
  for (const Package& package : kPackages) {
    if (package.program != program) continue;
    text += fmt::format("; install {}, as with `apt install {}`", package.tool, package.debian);
  }
  return Error{text};
}

/// Runs between fork and exec, so it allocates nothing. Writes errno to `faults` if it fails.
[[noreturn]] void become(char* const* arguments, Process::Streams streams, int output, int faults) {
  setpgid(0, 0);  // So that its own children can be ended with it.
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
  dup2(streams.input >= 0 ? streams.input : nothing, STDIN_FILENO);
  dup2(output, STDOUT_FILENO);
  dup2(streams.with_errors ? output : nothing, STDERR_FILENO);
  execvp(arguments[0], arguments);
  const int fault = errno;
  _exit(write(faults, &fault, sizeof fault) > 0 ? 1 : 2);
}

Process::Exit exit_of(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  if (WIFSIGNALED(status)) return {0, strsignal(WTERMSIG(status))};
  return {WEXITSTATUS(status)};
}

}  // namespace

Words operator+(Words words, const Words& more) {
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

Process::Process(const Words& command, Streams streams) {
  std::vector<char*> arguments;
  for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);

  std::array output = {-1, -1};
  std::array faults = {-1, -1};
  const bool piped = pipe2(output.data(), O_CLOEXEC) == 0 && pipe2(faults.data(), O_CLOEXEC) == 0;
  child_ = piped ? fork() : -1;
  if (child_ == 0) become(arguments.data(), streams, output[1], faults[1]);
  int fault = child_ < 0 ? errno : 0;
  close(output[1]);
  close(faults[1]);
  // A successful exec closes the pipe with nothing in it.
  if (child_ > 0 && ::read(faults[0], &fault, sizeof fault) > 0) wait();
  close(faults[0]);
  output_ = output[0];
  if (fault == 0) return;
  close(output_);
  throw cannot_start(command.front(), fault);
}

Process::~Process() {
  signal(SIGKILL);
  wait();
  close(output_);
}

std::optional<std::size_t> Process::read(char* into, std::size_t most,
                                         std::chrono::milliseconds patience) const {
  pollfd waiting{output_, POLLIN, 0};
  if (poll(&waiting, 1, static_cast<int>(patience.count())) <= 0) return std::nullopt;
  return std::max<ssize_t>(::read(output_, into, most), 0);
}

std::chrono::nanoseconds Process::processor_time() const {
  clockid_t clock{};
  timespec time{};
  if (clock_getcpuclockid(child_, &clock) == 0) clock_gettime(clock, &time);
  return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

void Process::signal(int number) const {
  if (!exit_) kill(-child_, number);
}

Process::Exit Process::wait() {
  if (!exit_) exit_ = exit_of(child_);
  return *exit_;
}

Process::Exit run_in_a_copy(const std::function<int()>& work) {
  std::fflush(nullptr);
  const pid_t copy = fork();
  if (copy < 0) throw Error(std::string("cannot start a process: ") + std::strerror(errno));
  if (copy > 0) return exit_of(copy);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  const int status = work();
  std::fflush(nullptr);
  _exit(status);
}

}  // namespace lcdcheck
