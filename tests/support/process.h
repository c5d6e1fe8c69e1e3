#pragma once

#include <filesystem>
#include <ostream>
#include <string>
#include <vector>

namespace lcdcheck {

/// What a program left behind.
struct Exit {
  int status;          ///< 128 + N when signal N killed it.
  std::string output;  ///< Standard output and standard error, interleaved.
};

inline void PrintTo(const Exit& exit, std::ostream* stream) { *stream << exit.status; }

/// `word` as one word of a shell command.
std::string shell_word(const std::string& word);

/// Runs a shell command to its end.
Exit run_shell(const std::string& command);

/// Runs a program, found on PATH, to its end.
Exit run_program(const std::vector<std::string>& words);

/// Runs a shell script in `folder` as a user would, with this build's lcdcheck on the PATH. It
/// stops at the first command that fails.
Exit run_in(const std::filesystem::path& folder, const std::string& script);

/// Runs the lcdcheck of this build, with a design cache that the tests share.
Exit run_lcdcheck(std::vector<std::string> arguments);

}  // namespace lcdcheck
