#pragma once

#include <gmock/gmock.h>

#include "lcdcheck/result.h"

namespace lcdcheck {

/// Matches a Finding of `rule`.
MATCHER_P(IsFindingOf, rule, "is a finding of " + std::string(id_of(rule))) {
  return arg.rule == rule;
}

/// Matches a Finding whose message or help holds `words`.
MATCHER_P(Mentions, words, "") {
  return (arg.message + " " + arg.help).find(words) != std::string::npos;
}

}  // namespace lcdcheck
