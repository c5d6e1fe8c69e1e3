#include "tb/host/driver/call_sites.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/os/process.h"

namespace lcdcheck {
namespace {

// The innermost is mostly one and the same wrapper, so the outermost are kept.
constexpr std::size_t kMostPlacesNamed = 4;

/// Unlike run_tool, it also works once the run has been interrupted.
std::string output_of(const Words& command) try {
  const Process tool(command, {-1, false});
  std::string output;
  std::array<char, 4096> block{};
  for (std::optional<std::size_t> size; size != 0;) {
    size = tool.read(block.data(), block.size(), std::chrono::seconds(1));
    output.append(block.data(), size.value_or(0));
  }
  return output;
} catch (const Error&) {
  return "";
}

}  // namespace

std::size_t CallSites::number_of(const DriverCall& call) {
  Stack stack;
  std::copy_n(call.stack, stack.size(), stack.begin());
  const auto [entry, is_new] = numbers_.try_emplace(stack, stacks_.size());
  if (is_new) stacks_.push_back(&entry->first);
  return entry->second;
}

std::string CallSites::place_of(std::size_t number) {
  if (number >= stacks_.size()) return "";
  if (places_.count(number) == 0) places_[number] = look_up(*stacks_[number]);
  return places_[number];
}

std::string CallSites::look_up(const Stack& stack) const {
  Words command = {"addr2line", "--inlines", "--exe", program_};
  for (const void* address : stack) command.push_back(fmt::format("{}", address));
  Words places;
  std::istringstream lines(output_of(command));
  for (std::string line; std::getline(lines, line);) {
    line.erase(std::min(line.rfind(" (discriminator"), line.size()));
    while (starts_with(line, "./")) line.erase(0, 2);
    const std::string number = line.substr(line.rfind(':') + 1);
    if (number == "?" || number == "0" || contains(line, "/usr/include/")) continue;
    if (places.empty() || places.back() != printable(line)) places.push_back(printable(line));
  }
  if (places.size() > kMostPlacesNamed)
    places.erase(places.begin() + 1, places.end() - kMostPlacesNamed + 1);
  if (places.size() < 2) return places.empty() ? "" : places.front();
  return fmt::format("{}, called from {}", places.front(),
                     fmt::join(places.begin() + 1, places.end(), ", "));
}

}  // namespace lcdcheck
