#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "lcdcheck/time.h"

namespace lcdcheck {

/// One line of a host's script.
struct HostStatement {
  enum class Verb { kWaitTime, kWaitPort, kWrite, kRead, kPoll, kSet, kUart };

  Verb verb{};
  std::size_t line = 0;
  std::uint64_t address = 0;
  std::uint64_t mask = 0;   ///< The bits of a read that must be as in `value`.
  std::uint64_t value = 0;  ///< For kUart, the baud rate.
  Time time{};
  std::string port{};
  std::string text{};
};

/// Throws Error, with the line and the cure, for anything else than statements and comments, or for
/// more than 16 MB.
std::vector<HostStatement> read_script(const std::filesystem::path& file);

}  // namespace lcdcheck
