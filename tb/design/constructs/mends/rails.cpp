#include "tb/design/constructs/mends/rails.h"

#include <fmt/format.h>

#include <algorithm>

#include "models/core/text.h"
#include "tb/design/text/literals.h"

namespace lcdcheck {
namespace {

bool compares_exactly(std::string_view token) {
  return is_one_of(token, {"===", "!==", "==?", "!=?"});
}

std::string buffer_of(const std::string& name, const std::string& target, const std::string& low,
                      const std::string& high) {
  return fmt::format(" bufif1 {0} [$bits({1}) - 1:0] ({1}, {2}, {2} ~^ {3});", name, target, low,
                     high);
}

}  // namespace

std::string Rails::twin(const std::string& name, const char* rail) const {
  return twin_of(name, role_ + rail);
}

bool Rails::add_variable(const Variable& variable) {
  for (const Block* block : variable.writers) {
    if (block->is_wiring() || !is_plainly_assigned(variable, *block)) return false;
  }
  if (variable.width == 0) return false;
  const DeclarationText declaration = declaration_at(tokens_, survey_.token_of(*variable.node));
  if (!variables_.insert(declaration.name).second) return true;
  const auto& names =
      names_[declaration.name] = {twin(variable.name(), "0"), twin(variable.name(), "1")};
  const DeclarationText valued = last_declaration_of(survey_, variable);
  std::string added;
  for (const Rail rail : {kLow, kHigh}) {
    // With no value the rails must still start alike, or a random power-up would float.
    std::string value = rail == kHigh ? names[kLow] : "";
    if (!valued.value.empty()) value = copy_on(valued.value, names_in(*variable.scope, rail), rail);
    added += valued.twin(tokens_, "reg", names[rail], value);
  }
  valued.drop_value(edits_);
  const std::string target = copy_of(tokens_, {declaration.name, declaration.name + 1});
  edits_.put_after(valued.last,
                   added + buffer_of(twin(variable.name(), ""), target, names[kLow], names[kHigh]));
  return true;
}

// A wire that floats reads as 0, and as 1 through a pull-up.
bool Rails::add_wire(const Variable& wire) {
  const std::size_t name = survey_.token_of(*wire.node);
  if (wire.width == 0) return false;
  const std::string own = "\\" + wire.name() + " ";
  if (!names_.try_emplace(name, std::array{own, twin(wire.name(), "up")}).second) return true;
  const Signal bits = survey_.circuit->definitions().signal_of(*wire.node);
  const DeclarationText declaration = declaration_at(tokens_, name);
  const std::string up = names_[name][kHigh];
  // A wire that has no declaration has its name where it is first used.
  const std::string declared =
      bits.ranged ? declaration.twin(tokens_, "tri1", up) : " tri1 " + up + ";";
  edits_.put_after(declaration.last, fmt::format("{} assign {}= {};", declared, up, own));
  return true;
}

bool Rails::add_parameters(const Scope& scope) {
  if (!scope.is_instance() && !add_parameters(*scope.parent)) return false;
  for (const auto& [name, variable] : scope.variables) {
    const std::vector<SyntaxNode>& value = variable->node->children;
    if (!contains(variable->node->detail, "param") || value.empty() || !value.back().holds('z'))
      continue;
    const std::size_t at = survey_.token_of(*variable->node);
    const auto [earlier, is_new] = values_.try_emplace(at, value.back().name);
    const auto literal = literal_of(value.back().name);
    if (!literal || earlier->second != value.back().name) return false;
    if (!is_new) continue;
    names_[at] = {twin(name, "0"), twin(name, "1")};
    const DeclarationText declaration = declaration_at(tokens_, at);
    edits_.put_after(
        declaration.last,
        declaration.twin(tokens_, "localparam", names_[at][kLow], literal->written('0')) +
            declaration.twin(tokens_, "localparam", names_[at][kHigh], literal->written('1')));
  }
  return true;
}

Renaming Rails::names_in(const Scope& scope, Rail rail) const {
  Renaming names = scope.is_instance() ? Renaming{} : names_in(*scope.parent, rail);
  for (const auto& each : scope.variables) {
    const auto found = names_.find(survey_.token_of(*each.second->node));
    names.erase(each.second->name());
    if (found != names_.end()) names[each.second->name()] = found->second[rail];
  }
  return names;
}

void Rails::put_on(Span value, const Renaming& names, Rail rail, Edits& edits) const {
  for (std::size_t at = value.begin, end = at; at < value.end; at = end) {
    const auto literal = literal_at(tokens_, at);
    end = at + (literal ? literal->tokens : 1);
    if (compares_exactly(tokens_[at - 1]) || compares_exactly(tokens_[end])) continue;
    if (tokens_[at] == "inside") end = tokens_.after_group(end);
    if (literal && contains(literal->bits, "z")) {
      edits.replace({at, end}, " " + literal->written(rail == kLow ? '0' : '1'));
    } else {
      edits.rename({at, at + 1}, names);
    }
  }
}

std::string Rails::copy_on(Span value, const Renaming& names, Rail rail) const {
  Edits copy(tokens_);
  put_on(value, names, rail, copy);
  return copy.applied(value);
}

void Rails::edit_procedure(const Block& block) {
  for (const auto& listed : block.listed) {
    const auto names = names_.find(survey_.token_of(*listed.first->node));
    if (names != names_.end()) add_to_list(survey_, block, names->second[kHigh], edits_);
  }
  for (const auto& [statements, scope] : statements_of(survey_, block))
    edit_statements(statements, *scope);
}

void Rails::edit_statements(Span statements, const Scope& scope) {
  if (!done_.insert(statements.begin).second) return;
  const Renaming low = names_in(scope, kLow);
  const auto declaration_of = [&](Span part) {
    const Variable* variable = scope.variable_at(tokens_.name_at(part.begin));
    return variable != nullptr ? survey_.token_of(*variable->node) : tokens_.size();
  };
  // A read must see what the same run has just assigned, which the buffer has yet to pass on.
  for (std::size_t at = statements.begin; at < statements.end; ++at) {
    const bool compared = compares_exactly(tokens_[at - 1]) || compares_exactly(tokens_[at + 1]);
    if (!compared && low.count(tokens_.name_at(at)) != 0 &&
        variables_.count(declaration_of({at, at + 1})) != 0)
      edits_.rename({at, at + 1}, low);
  }
  for (const AssignmentText& assignment : assignments_in(tokens_, statements)) {
    const std::vector<Span> parts = parts_of(tokens_, assignment.target);
    const auto floats = [&](Span part) { return variables_.count(declaration_of(part)) != 0; };
    if (std::none_of(parts.begin(), parts.end(), floats)) continue;
    Edits high(tokens_);
    high.rename(assignment.target, low);
    for (const Span part : parts) {
      const std::size_t name = declaration_of(part);
      const std::string spare = twin(tokens_.name_at(part.begin), "1");
      high.replace(part.begin, spare);
      if (floats(part) || !done_.insert(name).second) continue;
      const DeclarationText declaration = declaration_at(tokens_, name);
      edits_.put_after(declaration.last, declaration.twin(tokens_, "reg", spare));
    }
    put_on(assignment.value, names_in(scope, kHigh), kHigh, high);
    put_on(assignment.value, low, kLow, edits_);
    edits_.wrap(assignment.whole(), "begin" + high.applied(assignment.whole()), "end");
  }
}

bool Rails::edit_driver(const Block& block) {
  const std::optional<WiringText> text = wiring_of(survey_, block);
  if (!text || !done_.insert(text->target.begin).second) return text.has_value();
  const std::string number = std::to_string(text->target.begin);
  const std::string driven = copy_of(tokens_, text->target);
  const std::string wire = fmt::format(" wire [$bits({}) - 1:0] ", driven);
  const std::string low = twin(number, "0");
  const std::string high = block.is_port() ? low : twin(number, "1");
  std::string added;
  if (block.is_port()) {
    edits_.replace(text->target, low);
    edits_.put_before(text->item.begin, wire + low + ";");
  } else {
    added = fmt::format("{}{}= {}, {}= {};", wire, low,
                        copy_on(text->value, names_in(*block.scope, kLow), kLow), high,
                        copy_on(text->value, names_in(*block.scope, kHigh), kHigh));
    // The old assignment may be one of a list, so it stays, and drives nothing.
    const std::string spare = twin(number, "spare");
    if (!text->declares) edits_.put_before(text->item.begin, " wire " + spare + ";");
    edits_.replace({text->declares ? text->target.end : text->target.begin, text->value.end},
                   text->declares ? " " : spare + "= 0");
  }
  edits_.put_after(text->item.end - 1, added + buffer_of(twin(number, ""), driven, low, high));
  growing_.add(tokens_, text->item);
  return true;
}

}  // namespace lcdcheck
