#include "tb/design/constructs/mends/unknowns.h"

#include <fmt/format.h>

#include <algorithm>

#include "tb/design/circuit/wires.h"
#include "tb/design/constructs/mends/places.h"
#include "tb/design/design.h"
#include "tb/design/text/literals.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

class TwinMaker {
 public:
  TwinMaker(const Survey& survey, const Variables& variables, Edits& edits)
      : survey_(survey), tokens_(survey.tokens), edits_(edits) {
    for (const Variable* variable : variables) twinned_.insert(survey.token_of(*variable->node));
  }

  /// A module's text serves all its instances, so each of those gets the twins.
  bool make() {
    for (const Variable& variable : survey_.circuit->variables()) {
      if (!has_twin(&variable)) continue;
      if (variable.scope->procedural || !has_one_driver_for_each_bit(variable)) return false;
      declare(variable);
      for (const Block* block : variable.writers) {
        if (!(block->is_wiring() ? add_wiring(variable, *block) : add_procedure(variable, *block)))
          return false;
      }
    }
    growing_.finish(edits_);
    return true;
  }

 private:
  static std::string twin(const std::string& name) { return twin_of(name, kUnknownRole); }

  bool has_twin(const Variable* variable) const {
    return variable != nullptr && twinned_.count(survey_.token_of(*variable->node)) != 0;
  }

  /// A twin has no Z, so it cannot be a shared bus.
  bool has_one_driver_for_each_bit(const Variable& variable) const {
    for (int offset = 0; offset < variable.width; ++offset) {
      const Wire wire = wire_of({&variable, offset}, *survey_.circuit);
      const auto is_wiring = [](const Wire::Driver& driver) { return driver.block->is_wiring(); };
      if (std::count_if(wire.drivers.begin(), wire.drivers.end(), is_wiring) > 1) return false;
    }
    return true;
  }

  void declare(const Variable& variable) {
    const DeclarationText declaration = last_declaration_of(survey_, variable);
    if (!done_.insert(declaration.name).second) return;
    const auto is_wiring = [](const Block* block) { return block->is_wiring(); };
    std::string value;
    if (std::none_of(variable.writers.begin(), variable.writers.end(), is_wiring)) {
      // With no value the two must still start alike, or a random power-up would be an X.
      value = declaration.value.empty() ? escaped(variable.name())
                                        : with_ones(declaration.value, *variable.scope);
    }
    edits_.put_after(declaration.last,
                     declaration.twin(tokens_, "reg", twin(variable.name()), value));
  }

  /// What an inout reads comes from outside, which its twin knows nothing of.
  void put_ones(Span value, const Scope& scope, Edits& copy) {
    for (std::size_t at = value.begin; at < value.end; ++at) {
      if (const auto literal = literal_at(tokens_, at)) {
        if (literal->bits.find_first_of("xz") != std::string::npos)
          copy.replace({at, at + literal->tokens}, " " + literal->written('0', '1'));
        at += literal->tokens - 1;
      } else if (tokens_.is_own_name(at)) {
        const Variable* variable = scope.variable_at(tokens_.name_at(at));
        if (has_twin(variable) && !variable->is("inout")) copy.replace(at, twin(variable->name()));
        // A parameter that holds an X has no twin.
        sound_ &= variable == nullptr || variable->node->children.empty() ||
                  !variable->node->children.back().holds('x');
      }
    }
  }

  std::string with_ones(Span value, const Scope& scope) {
    Edits copy(tokens_);
    put_ones(value, scope, copy);
    return copy.applied(value);
  }

  /// A part with no twin of its own gets one that nothing reads.
  void aim_at_twins(Span target, const Scope& scope, Edits& copy) {
    for (const Span part : parts_of(tokens_, target)) {
      const Variable* variable = scope.variable_at(tokens_.name_at(part.begin));
      sound_ &= variable != nullptr;
      if (variable == nullptr) continue;
      declare(*variable);
      copy.replace(part.begin, twin(variable->name()));
    }
  }

  bool add_procedure(const Variable& variable, const Block& block) {
    for (const auto& listed : block.listed) {
      if (has_twin(listed.first)) add_to_list(survey_, block, twin(listed.first->name()), edits_);
    }
    for (const auto& [statements, scope] : statements_of(survey_, block)) {
      if (!done_.insert(statements.begin).second) continue;
      for (const AssignmentText& each : assignments_in(tokens_, statements))
        add_statement(each, *scope);
    }
    return sound_ && is_plainly_assigned(variable, block);
  }

  void add_statement(const AssignmentText& assignment, const Scope& scope) {
    const std::vector<Span> parts = parts_of(tokens_, assignment.target);
    const auto is_twinned = [&](Span part) {
      return has_twin(scope.variable_at(tokens_.name_at(part.begin)));
    };
    if (std::none_of(parts.begin(), parts.end(), is_twinned)) return;
    Edits copy(tokens_);
    aim_at_twins(assignment.target, scope, copy);
    put_ones(assignment.value, scope, copy);
    edits_.wrap(assignment.whole(), "begin" + copy.applied(assignment.whole()), "end");
  }

  bool add_wiring(const Variable& variable, const Block& block) {
    const bool inward = block.kind == Block::Kind::kIntoPort;
    if (inward && variable.is("inout")) return true;
    const std::optional<WiringText> text = wiring_of(survey_, block);
    if (!text) return false;
    if (!done_.insert(text->target.begin + tokens_.size()).second) return true;
    Edits target(tokens_);
    if (!inward) aim_at_twins(text->target, *block.scope, target);
    std::string left = target.applied(text->target);
    std::string right = with_ones(inward ? text->target : text->value, *block.scope);
    if (block.is_port()) {
      const std::string& name = block.port->name();
      (inward ? left : right) = escaped(block.port->scope->name) + "." +
                                (has_twin(block.port) ? twin(name) : escaped(name));
    }
    edits_.put_after(text->item.end - 1, fmt::format("assign {} = {};", left, right));
    growing_.add(tokens_, text->item);
    return sound_;
  }

  const Survey& survey_;
  const Tokens& tokens_;
  Edits& edits_;
  std::set<std::size_t> twinned_;  ///< Their declarations.
  std::set<std::size_t> done_;
  GrowingItems growing_;
  bool sound_ = true;
};

}  // namespace

void give_twins_for_unknowns(const Survey& survey, const Variables& variables, Edits& edits) {
  if (!variables.empty() && !TwinMaker(survey, variables, edits).make()) edits.clear();
}

}  // namespace lcdcheck
