#pragma once

#include <cstdio>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "models/core/signal.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// Reads "in clk out e db[7:0]" as ports, or "tb: e=1 db[7:0] tb.dut: e=1" as a dump's scopes, in
/// which the signals with the same tag after "=" are one net.
inline std::vector<Signal> signal_list(const std::string& text) {
  const std::map<std::string, Signal::Direction> directions = {
      {"in", Signal::Direction::kInput},
      {"out", Signal::Direction::kOutput},
      {"inout", Signal::Direction::kInout}};
  std::vector<Signal> signals;
  std::map<std::string, std::size_t> nets;
  Signal context;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    if (directions.count(word) != 0) {
      context.direction = directions.at(word);
    } else if (word.back() == ':') {
      context.scope = word.substr(0, word.size() - 1);
    } else {
      Signal signal = context;
      signal.name = word.substr(0, word.find_first_of("[="));
      const char* rest = word.c_str() + signal.name.size();
      const int bounds = std::sscanf(rest, "[%d:%d]", &signal.left, &signal.right);
      signal.ranged = bounds > 0;
      if (bounds == 1) signal.right = signal.left;
      signal.net = signals.size();
      if (const std::size_t tag = word.find('='); tag != std::string::npos) {
        signal.net = nets.try_emplace(word.substr(tag), signal.net).first->second;
      }
      signals.push_back(signal);
    }
  }
  return signals;
}

/// As much of a profile as wiring depends on. A KS0108 module has two chips, selected when high.
inline Profile module_with(ChipKind chip) {
  Profile profile;
  profile.name = "the module";
  profile.chip = chip;
  if (chip == ChipKind::kKs0108) {
    for (const Pin pin : {Pin::kCs1, Pin::kCs2})
      profile.selects.push_back({set_of(pin), set_of(pin)});
  }
  return profile;
}

}  // namespace lcdcheck
