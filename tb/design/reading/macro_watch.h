#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "tb/design/text/tokens.h"

namespace lcdcheck {

/// Follows the sources' conditionals, to find each `define that overrides a -D.
class MacroWatch {
 public:
  /// `defines` are "NAME" or "NAME=VALUE".
  explicit MacroWatch(const std::vector<std::string>& defines);

  /// To be given each token in turn. True if it begins such a `define.
  bool overrides_at(const Tokens& tokens, std::size_t at);

 private:
  struct Conditional {
    bool active;
    bool taken;  ///< This branch is active, or an earlier one was.
  };

  std::map<std::string, std::string> given_;
  std::set<std::string> defined_;
  std::vector<Conditional> conditionals_;
};

}  // namespace lcdcheck
