#include "tb/design/reading/macro_watch.h"

#include <algorithm>

namespace lcdcheck {
namespace {

/// The tokens from `at` to the end of the line on which `start` is, with nothing between them.
std::string rest_of_line(const Tokens& tokens, std::size_t start, std::size_t at) {
  const std::size_t end = tokens.text().find('\n', tokens.offset_of(start));
  std::string text;
  for (; at < tokens.size() && tokens.offset_of(at) < end; ++at) text += tokens[at];
  return text;
}

}  // namespace

MacroWatch::MacroWatch(const std::vector<std::string>& defines) {
  for (const std::string& define : defines) {
    const std::size_t equals = std::min(define.find('='), define.size());
    const std::string value = define.substr(std::min(equals + 1, define.size()));
    const Tokens tokens(value);
    given_[define.substr(0, equals)] = tokens.size() == 0 ? "" : rest_of_line(tokens, 0, 0);
    defined_.insert(define.substr(0, equals));
  }
}

bool MacroWatch::overrides_at(const Tokens& tokens, std::size_t at) {
  const std::string_view directive = tokens[at];
  if (directive[0] != '`') return false;
  const std::string name(tokens[at + 1]);
  const bool is_defined = defined_.count(name) != 0;
  if (directive == "`ifdef" || directive == "`ifndef") {
    const bool active = is_defined == (directive == "`ifdef");
    conditionals_.push_back({active, active});
  } else if (!conditionals_.empty() && (directive == "`elsif" || directive == "`else")) {
    Conditional& last = conditionals_.back();
    last.active = !last.taken && (is_defined || directive == "`else");
    last.taken |= last.active;
  } else if (!conditionals_.empty() && directive == "`endif") {
    conditionals_.pop_back();
  }
  if (!std::all_of(conditionals_.begin(), conditionals_.end(),
                   [](Conditional each) { return each.active; }))
    return false;
  if (directive == "`undef") defined_.erase(name);
  if (directive != "`define") return false;
  defined_.insert(name);
  const auto given = given_.find(name);
  return given != given_.end() && given->second != rest_of_line(tokens, at, at + 2);
}

}  // namespace lcdcheck
