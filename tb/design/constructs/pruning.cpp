#include "tb/design/constructs/pruning.h"

#include <fmt/format.h>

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

/// Whether what one block draws may depend on the order in which Verilator runs them all.
bool has_shared_sequences(const Tokens& tokens) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (is_one_of(tokens[at], {"$random", "$urandom", "$urandom_range", "randomize", "randcase",
                               "$fgetc", "$fgets", "$fread", "$fscanf"}) ||
        starts_with(tokens[at], "$dist_"))
      return true;
  }
  return false;
}

/// Whether two clocked blocks may assign the same bit. That order then has the last word.
bool has_rival_writers(const Variable& variable, const Definitions& definitions) {
  const auto is_clocked = [](const Block* block) { return block->kind == Block::Kind::kClocked; };
  if (variable.scope->in_routine ||
      std::count_if(variable.writers.begin(), variable.writers.end(), is_clocked) < 2)
    return false;
  std::map<int, const Block*> owners;
  for (const Block* block : variable.writers) {
    for (const Write& write : block->writes) {
      if (write.variable != &variable || !is_clocked(block)) continue;
      const std::vector<SyntaxNode>& sides = write.node->children;
      const auto bits = sides.size() < 2 ? std::nullopt : definitions.constant_select(sides[1]);
      if (!bits || variable.width == 0 || !is_one_of(write.node->kind, {"assign", "assigndly"}))
        return true;
      for (int bit = bits->right; bit <= bits->left; ++bit) {
        if (owners.emplace(bit, block).first->second != block) return true;
      }
    }
  }
  return false;
}

/// Whether a clocked block assigns it with `=`, and another may read it before or after.
bool may_race(const Variable& variable) {
  return std::any_of(variable.writers.begin(), variable.writers.end(), [&](const Block* writer) {
    return writer->kind == Block::Kind::kClocked &&
           writer->writes_as(&variable, Write::Kind::kBlocking) &&
           std::any_of(variable.readers.begin(), variable.readers.end(),
                       [&](const Block* reader) { return reader != writer; });
  });
}

/// By module and name, whether each variable that is declared so is of no use. One text stands for
/// all of a module's instances.
using Uselessness = std::map<std::pair<const ModuleText*, std::string>, bool>;

Uselessness uselessness_in(const Survey& survey, const Variables& ends) {
  const Variables useless = out_of_reach(*survey.circuit, ends, names_after_paths(survey.tokens));
  Uselessness all;
  for (const Variable& variable : survey.circuit->variables()) {
    const bool is_useless = useless.count(&variable) != 0;
    // The index of a loop is often shared, and nothing reads what another block has left in it.
    const bool is_read = !variable.readers.empty() || ends.count(&variable) != 0;
    if (is_read && has_rival_writers(variable, survey.circuit->definitions())) return {};
    // The pass has seen to the races that the pins depend on.
    if (!is_useless && survey.influence.count(&variable) == 0 && may_race(variable)) return {};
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

/// The syntax tree has the `n++` of `y <= table[n++]` as a statement apart.
bool does_more_than_assign(const AssignmentText& assignment, const Tokens& tokens) {
  for (std::size_t at = assignment.target.begin; at < assignment.value.end; ++at) {
    const std::string_view token = tokens[at];
    const bool assigns = is_one_of(token, {"=", "++", "--", "+=", "-=", "*=", "/=", "%=", "&=",
                                           "|=", "^=", "<<=", ">>=", "<<<=", ">>>="});
    if (assigns && at != assignment.target.end) return true;
  }
  return false;
}

/// After an `else` of one of these, the `if` of kNever would count as one more condition.
bool has_checked_chain(Span body, const Tokens& tokens) {
  for (std::size_t at = body.begin; at < body.end; ++at) {
    if (tokens[at] == "if" && is_one_of(tokens[at - 1], {"unique", "unique0", "priority"}))
      return true;
  }
  return false;
}

}  // namespace

void prune(const Survey& survey, const Variables& ends, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  if (survey.circuit->is_cut_short() || has_hidden_readers(tokens) || has_shared_sequences(tokens))
    return;
  const Uselessness uselessness = uselessness_in(survey, ends);
  std::set<std::size_t> done;
  for (const Block& block : survey.circuit->blocks()) {
    const std::size_t keyword = survey.token_of(*block.node);
    if (block.kind != Block::Kind::kClocked || !starts_with(tokens[keyword], "always") ||
        !done.insert(keyword).second)
      continue;
    const Span body = body_of_process(tokens, keyword);
    if (has_checked_chain(body, tokens)) continue;
    for (const AssignmentText& each : assignments_in(tokens, body)) {
      // It goes after the token before, to leave the columns of the statement as they are.
      if (is_useless(each.target, survey.text, uselessness) && !does_more_than_assign(each, tokens))
        edits.put_after(each.target.begin - 1, std::string(kNever));
    }
  }
}

// A place is "file:line:column: ". A later line quotes the source, and the next has a caret.
std::string as_if_unpruned(std::string message) {
  const std::string added = " " + std::string(kNever);
  for (std::size_t at = message.rfind(added); at != message.npos; at = message.rfind(added, at)) {
    message.erase(at, added.size());
    const std::size_t line = message.rfind('\n', at) + 1;
    const std::size_t marks = message.find('\n', at) + 1;
    const std::size_t caret = message.find('^', marks);
    if (marks == 0 || caret == message.npos || caret - marks < at - line + added.size()) continue;
    const std::size_t column = caret - message.find('|', marks) - 1;
    message.erase(caret - added.size(), added.size());
    const std::string was = fmt::format(":{}: ", column);
    if (const std::size_t place = message.rfind(was, line); place != message.npos)
      message.replace(place, was.size(), fmt::format(":{}: ", column - added.size()));
  }
  return message;
}

}  // namespace lcdcheck
