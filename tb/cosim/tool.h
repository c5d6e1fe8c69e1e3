#pragma once

#include <string>
#include <vector>

namespace lcdcheck {

using Words = std::vector<std::string>;

/// What a program left behind.
struct ToolRun {
  bool succeeded = false;
  std::string output{};  ///< Standard output and standard error, interleaved.
};

/// Runs a program, found on PATH, with no shell between. Throws Error if it cannot be started or
/// an Interruption cuts it short.
ToolRun run_tool(const Words& command);

/// `words`, then `more`.
Words operator+(Words words, const Words& more);

/// The first lines of a tool's output as inert text, each on a new line and indented.
std::string excerpt_of(const std::string& output);

}  // namespace lcdcheck
