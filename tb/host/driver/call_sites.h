#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "tb/host/driver/call.h"

namespace lcdcheck {

/// Numbers the call stacks of a driver, and turns the few that are asked for into lines of source.
class CallSites {
 public:
  explicit CallSites(std::filesystem::path program) : program_(std::move(program)) {}

  std::size_t number_of(const DriverCall& call);

  /// "lcd.c:20, called from main.c:7". Empty if addr2line is missing, or cannot tell.
  std::string place_of(std::size_t number);

 private:
  using Stack = std::array<const void*, DriverCall::kFrames>;

  std::string look_up(const Stack& stack) const;

  std::filesystem::path program_;
  std::map<Stack, std::size_t> numbers_;
  std::vector<const Stack*> stacks_;
  std::map<std::size_t, std::string> places_;
};

}  // namespace lcdcheck
