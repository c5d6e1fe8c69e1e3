#include "tests/support/process.h"

#include <sys/wait.h>

#include <array>
#include <cstdio>
#include <stdexcept>

namespace lcdcheck {

std::string shell_word(const std::string& word) {
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

Exit run_shell(const std::string& command) {
  FILE* pipe = popen(("exec 2>&1 </dev/null\n" + command).c_str(), "r");
  if (pipe == nullptr) throw std::runtime_error("cannot run " + command);
  std::string output;
  std::array<char, 4096> block{};
  while (const size_t size = fread(block.data(), 1, block.size(), pipe)) {
    output.append(block.data(), size);
  }
  const int status = pclose(pipe);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), output};
}

Exit run_program(const std::vector<std::string>& words) {
  std::string command = "exec";
  for (const std::string& word : words) command += " " + shell_word(word);
  return run_shell(command);
}

Exit run_in(const std::filesystem::path& folder, const std::string& script) {
  return run_shell("cd " + shell_word(folder) + "\nunset GITHUB_ACTIONS" +
                   "\nexport PATH=" + shell_word(LCDCHECK_BINARY_DIR "/bin") + ":$PATH" +
                   "\nexport LCDCHECK_CACHE=" + shell_word(LCDCHECK_BINARY_DIR "/cache") +
                   "\nset -e\n" + script);
}

Exit run_lcdcheck(std::vector<std::string> arguments) {
  const std::string build = LCDCHECK_BINARY_DIR;
  arguments.insert(arguments.begin(),
                   {"env", "-u", "GITHUB_ACTIONS", "LCDCHECK_CACHE=" + build + "/cache",
                    build + "/bin/lcdcheck"});
  return run_program(arguments);
}

}  // namespace lcdcheck
