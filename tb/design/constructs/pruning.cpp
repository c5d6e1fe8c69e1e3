#include "tb/design/constructs/pruning.h"

#include <algorithm>
#include <map>

#include "models/core/text.h"
#include "tb/design/circuit/reach.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

/// Whether C, a table or the like may read what the syntax tree does not show to be read.
bool has_hidden_readers(const Tokens& tokens) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const std::string_view token = tokens[at];
    if (is_one_of(token, {"\"DPI-C\"", "\"DPI\"", "$c", "$c1", "$c8", "$c16", "$c32", "$c64",
                          "$cpure", "primitive", "class", "clocking"}) ||
        starts_with(token, "`systemc_"))
      return true;
  }
  return false;
}

/// The syntax tree does not always say where a name with a path leads.
std::set<std::string> names_after_paths(const Tokens& tokens) {
  std::set<std::string> names;
  for (std::size_t at = 2; at < tokens.size(); ++at) {
    if (is_one_of(tokens[at - 1], {".", "::"}) && !is_one_of(tokens[at - 2], {"(", ","}))
      names.insert(tokens.name_at(at));
  }
  return names;
}

/// Which of two blocks has the last word is left to the order that Verilator finds for them all.
bool has_rival_writers(const Variable& variable) {
  int clocked = 0;
  bool whole = false;
  for (const Block* block : variable.writers) {
    if (block->kind != Block::Kind::kClocked) continue;
    ++clocked;
    for (const Write& write : block->writes) {
      whole |= write.variable == &variable && write.kind == Write::Kind::kNonblocking &&
               (write.whole || variable.width == 0);
    }
  }
  return clocked > 1 && whole;
}

/// By module and name, whether each variable that is declared so is of no use. One text stands for
/// all of a module's instances.
using Uselessness = std::map<std::pair<const ModuleText*, std::string>, bool>;

Uselessness uselessness_in(const Survey& survey, const Variables& useless) {
  Uselessness all;
  for (const Variable& variable : survey.circuit->variables()) {
    const bool is_useless = useless.count(&variable) != 0;
    if (!is_useless && has_rival_writers(variable)) return {};
    const ModuleText* module = survey.text.module_at(survey.token_of(*variable.node));
    all.try_emplace({module, variable.name()}, true).first->second &= is_useless;
  }
  return all;
}

bool is_useless(Span target, const SourceText& text, const Uselessness& uselessness) {
  const Tokens& tokens = text.tokens();
  const std::vector<Span> parts = parts_of(tokens, target);
  return !parts.empty() && std::all_of(parts.begin(), parts.end(), [&](Span part) {
    const auto found = uselessness.find({text.module_at(part.begin), tokens.name_at(part.begin)});
    std::size_t after = part.begin + 1;
    while (tokens[after] == "[") after = tokens.after_group(after);
    return after == part.end && found != uselessness.end() && found->second;
  });
}

}  // namespace

void prune(const Survey& survey, const Variables& ends, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  if (survey.circuit->is_cut_short() || has_hidden_readers(tokens)) return;
  const Uselessness uselessness =
      uselessness_in(survey, out_of_reach(*survey.circuit, ends, names_after_paths(tokens)));
  std::set<std::size_t> done;
  for (const Block& block : survey.circuit->blocks()) {
    const std::size_t keyword = survey.token_of(*block.node);
    if (block.kind != Block::Kind::kClocked || !starts_with(tokens[keyword], "always") ||
        !done.insert(keyword).second)
      continue;
    for (const AssignmentText& each : assignments_in(tokens, body_of_process(tokens, keyword))) {
      // It goes after the token before, to leave the columns of the statement as they are.
      if (is_useless(each.target, survey.text, uselessness))
        edits.put_after(each.target.begin - 1, std::string(kNever));
    }
  }
}

}  // namespace lcdcheck
