#include "tb/design/constructs/mends/places.h"

#include <algorithm>

#include "models/core/text.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {

bool is_in_sight(const Variable& variable, const Block& block) {
  return !variable.scope->procedural && block.scope->variable_at(variable.node->name) == &variable;
}

bool is_plainly_assigned(const Variable& variable, const Block& block) {
  return is_in_sight(variable, block) &&
         std::all_of(block.writes.begin(), block.writes.end(), [&](const Write& write) {
           return write.variable != &variable || write.kind == Write::Kind::kNonblocking ||
                  (write.node->kind == "assign" && !write.delayed);
         });
}

DeclarationText last_declaration_of(const Survey& survey, const Variable& variable) {
  DeclarationText found = declaration_at(survey.tokens, survey.token_of(*variable.node));
  const ModuleText* module = survey.text.module_at(found.name);
  if (!variable.is("output") || module == nullptr) return found;
  for (const DeclarationText& each : declarations_in(survey.tokens, *module, true)) {
    if (survey.tokens.name_at(each.name) == variable.name()) found = each;
  }
  return found;
}

std::optional<WiringText> wiring_of(const Survey& survey, const Block& block) {
  const Tokens& tokens = survey.tokens;
  const std::size_t at = survey.token_of(*block.node);
  WiringText text{item_at(tokens, at), {at, at}};
  if (block.is_port()) {
    const bool named = tokens[at - 1] == ".";
    if (block.port == nullptr || block.port->scope->in_array || (named && tokens[at + 1] != "(") ||
        tokens[at] == ".")
      return std::nullopt;
    // The place of a connection by position is that of its outermost operator.
    for (text.target.begin += named ? 2 : 0;
         !is_one_of(tokens[text.target.begin - 1], {"(", ",", ""});)
      text.target.begin = tokens.start_of_group(text.target.begin - 1);
    text.target.end = tokens.find(text.target.begin, {","});
    return text;
  }
  if (!text.item.holds(at) || tokens[at] != "=" || block.writes.empty() || block.writes[0].delayed)
    return std::nullopt;
  text.value = {at + 1, tokens.find(at, {",", ";"})};
  text.declares = tokens[text.item.begin] != "assign";
  do {
    text.target.begin = tokens.start_of_group(text.target.begin - 1);
  } while (!text.declares && text.target.begin > text.item.begin + 1 &&
           tokens[text.target.begin - 1] != ",");
  // A delay that is ignored may stand before the target.
  if (tokens[text.target.begin] == "#") text.target.begin = after_timing(tokens, text.target.begin);
  if (tokens[text.target.begin] == "(") return std::nullopt;
  return text;
}

std::vector<std::pair<Span, const Scope*>> statements_of(const Survey& survey, const Block& block) {
  const Tokens& tokens = survey.tokens;
  const std::size_t keyword = survey.token_of(*block.node);
  if (tokens[keyword] != "initial" && !starts_with(tokens[keyword], "always")) return {};
  std::vector<std::pair<Span, const Scope*>> all = {
      {body_of_process(tokens, keyword), block.scope}};
  for (const SyntaxNode* routine : block.routines) {
    const Scope* scope = block.scope->scope_at(routine->name);
    if (scope != nullptr)
      all.emplace_back(routine_at(tokens, survey.token_of(*routine)).body, scope);
  }
  return all;
}

void add_to_list(const Survey& survey, const Block& block, const std::string& twin, Edits& edits) {
  const std::size_t sign = survey.token_of(*block.node) + 1;
  if (block.kind != Block::Kind::kCombinational || survey.tokens[sign] != "@") return;
  if (survey.tokens[sign + 1] == "(") return edits.put_after(sign + 1, twin + "or ");
  edits.replace(sign + 1, "(" + twin + "or" + copy_of(survey.tokens, {sign + 1, sign + 2}) + ")");
}

void GrowingItems::add(const Tokens& tokens, Span item) {
  if (is_one_of(tokens[item.begin - 1], {")", "else", ":"})) arms_.emplace(item.begin, item.end);
}

void GrowingItems::finish(Edits& edits) const {
  for (const auto& [begin, end] : arms_) edits.wrap({begin, end}, "begin", "end");
}

}  // namespace lcdcheck
