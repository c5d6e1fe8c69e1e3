#include "tb/cosim/tool.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <sstream>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/cosim/interruption.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kMostOutput = std::size_t{16} << 20;
constexpr int kPollMilliseconds = 50;
constexpr int kMostExcerptLines = 24;
constexpr std::size_t kLongestExcerptLine = 400;

/// Starts the program in a process group of its own, so that its children can be ended with it.
int spawn(const Words& command, int output, pid_t& child) {
  std::vector<char*> arguments;
  for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&files, output, STDERR_FILENO);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  const int failure =
      posix_spawnp(&child, arguments[0], &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return failure;
}

std::string read_to_end(int input, pid_t child) {
  std::string output;
  std::array<char, 65536> block{};
  while (Interruption::cause().empty()) {
    pollfd waiting{input, POLLIN, 0};
    if (poll(&waiting, 1, kPollMilliseconds) <= 0) continue;
    const ssize_t size = read(input, block.data(), block.size());
    if (size <= 0) return output;
    if (output.size() < kMostOutput) output.append(block.data(), size);
  }
  kill(-child, SIGTERM);
  return output;
}

}  // namespace

ToolRun run_tool(const Words& command) {
  std::array<int, 2> pipe{};
  if (pipe2(pipe.data(), O_CLOEXEC) != 0) {
    throw Error("cannot run " + in_quotes(command.front()) + ": " + std::strerror(errno));
  }
  pid_t child = 0;
  const int failure = spawn(command, pipe[1], child);
  close(pipe[1]);
  ToolRun run;
  if (failure == 0) run.output = read_to_end(pipe[0], child);
  close(pipe[0]);
  if (failure != 0) {
    throw Error("cannot run " + in_quotes(command.front()) + ": " + std::strerror(failure) +
                ". 'lcdcheck run' needs Verilator 5 and a C++ compiler on the PATH");
  }
  int status = 0;
  waitpid(child, &status, 0);
  Interruption::give_up_if_asked();
  run.succeeded = WIFEXITED(status) && WEXITSTATUS(status) == 0;
  if (WIFSIGNALED(status)) run.output += std::string(strsignal(WTERMSIG(status))) + "\n";
  return run;
}

Words operator+(Words words, const Words& more) {
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

std::string excerpt_of(const std::string& output) {
  std::istringstream lines(output);
  std::string excerpt;
  int count = 0;
  for (std::string line; std::getline(lines, line);) {
    if (++count > kMostExcerptLines) return excerpt + "\n  ...";
    if (!line.empty() && line.back() == '\r') line.pop_back();
    std::replace(line.begin(), line.end(), '\t', ' ');
    excerpt += "\n  " + printable(line.substr(0, kLongestExcerptLine));
  }
  return excerpt;
}

}  // namespace lcdcheck
