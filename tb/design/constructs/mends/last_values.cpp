#include "tb/design/constructs/mends/last_values.h"

#include <fmt/format.h>

#include <algorithm>

#include "tb/design/constructs/mends/places.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

bool can_wait(const Variable* variable, const Block& block) {
  if (variable == nullptr || variable->width == 0 || !is_in_sight(*variable, block)) return false;
  const auto is_another = [&](const Block* other) {
    return other != &block && other->kind != Block::Kind::kInitial;
  };
  const auto is_odd = [&](const Write& write) {
    return write.variable == variable && (write.delayed || write.kind != Write::Kind::kNonblocking);
  };
  return std::none_of(variable->writers.begin(), variable->writers.end(), is_another) &&
         std::none_of(block.writes.begin(), block.writes.end(), is_odd);
}

bool edit_block(const Survey& survey, const Block& block, std::set<std::string> names,
                Edits& edits) {
  const Tokens& tokens = survey.tokens;
  std::vector<AssignmentText> all;
  for (const auto& each : statements_of(survey, block)) {
    for (const AssignmentText& assignment : assignments_in(tokens, each.first))
      all.push_back(assignment);
  }
  // A variable that shares a target with one of them must be treated alike.
  std::map<std::size_t, std::vector<Span>> edited;
  for (std::size_t before = SIZE_MAX; before != names.size();) {
    before = names.size();
    for (const AssignmentText& assignment : all) {
      const std::vector<Span> parts = parts_of(tokens, assignment.target);
      const auto is_named = [&](Span part) { return names.count(tokens.name_at(part.begin)) != 0; };
      if (std::none_of(parts.begin(), parts.end(), is_named)) continue;
      for (const Span part : edited[assignment.target.end] = parts)
        names.insert(tokens.name_at(part.begin));
    }
  }
  const auto can = [&](const std::string& name) {
    return can_wait(block.scope->variable_at(name), block);
  };
  if (!std::all_of(names.begin(), names.end(), can)) return false;

  for (const auto& [sign, parts] : edited) {
    edits.replace(sign, "=");
    for (const Span part : parts)
      edits.replace(part.begin, twin_of(tokens.name_at(part.begin), "last"));
  }
  for (const std::string& name : names) {
    const DeclarationText declaration =
        last_declaration_of(survey, *block.scope->variable_at(name));
    const std::string last = twin_of(name, "last");
    edits.put_after(declaration.last, declaration.twin(tokens, "reg", last));
    edits.wrap(body_of_process(tokens, survey.token_of(*block.node)),
               fmt::format("begin {}= \\{} ;", last, name),
               fmt::format("\\{} <= {}; end", name, last));
  }
  return true;
}

}  // namespace

Sites keep_last_values(const Survey& survey,
                       const std::vector<std::pair<const Block*, const Write*>>& writes,
                       Edits& edits) {
  std::map<std::size_t, std::set<std::string>> names;
  for (const auto& [block, write] : writes)
    names[survey.token_of(*block->node)].insert(write->variable->name());
  std::map<std::size_t, bool> mended;
  Sites sites;
  for (const auto& [block, write] : writes) {
    const std::size_t keyword = survey.token_of(*block->node);
    if (mended.count(keyword) == 0)
      mended[keyword] = edit_block(survey, *block, names[keyword], edits);
    sites.push_back(survey.site_of(*write, mended[keyword]));
  }
  return sites;
}

}  // namespace lcdcheck
