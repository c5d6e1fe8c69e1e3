#include "tb/design/constructs/mends/flip_flops.h"

#include <fmt/format.h>

#include <algorithm>

#include "models/core/text.h"
#include "tb/design/constructs/mends/loops.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
class FlipFlops::Editor {
 public:
  Editor(const Tokens& tokens, std::size_t keyword, const Plan& plan)
      : tokens_(tokens), keyword_(keyword), plan_(plan), body_(body_of_process(tokens, keyword)) {}

  void edit(Edits& edits) {
    for (const auto& [name, use] : plan_.uses) {
      const DeclarationText declaration = declaration_at(tokens_, use.declaration);
      if (!declaration.dimensions.empty()) {
        arrays_.insert(name);
        // Then `<=` will do, which saves copying the array at each edge.
        if (!use.reread && !use.blocking_last && is_only_assigned_alone(name)) continue;
      }
      copies_[name] = twin(name, "now");
      declare(declaration.twin(tokens_, "reg", copies_[name]), declaration, edits);
      const Loops words = loops_over(tokens_, declaration.dimensions);
      opening_ +=
          fmt::format("{0}{1}{2} = \\{3} {2}; ", words.headers, copies_[name], words.selects, name);
      if (arrays_.count(name) == 0) {
        write_back(name, use, declaration, edits);
      } else if (use.blocking_last) {
        held_[name] = true;
        declare(declaration.twin(tokens_, "reg", twin(name, "held")), declaration, edits);
        opening_ += fmt::format("{}{}{} = '0; ", words.headers, twin(name, "held"), words.selects);
      }
    }
    // Other blocks may call the same routines, so this one gets its own.
    for (const std::size_t routine : plan_.routines) {
      copies_[tokens_.name_at(routine)] = twin(tokens_.name_at(routine), "own");
    }
    for (const std::size_t name : plan_.routines) {
      const RoutineText routine = routine_at(tokens_, name);
      Edits copy(tokens_);
      edit_statements(routine.whole, routine.body, copy);
      edits.put_after(routine.whole.end - 1, copy.applied(routine.whole));
    }
    edit_statements(body_, body_, edits);
    edits.wrap(body_, "begin : " + twin("block", "") + locals_ + opening_, closing_ + " end");
  }

 private:
  std::string twin(const std::string& name, const char* role) const {
    return twin_of(name, role + std::to_string(keyword_));
  }

  /// Each copy of the block has its own variables, unless its routines must see them too.
  void declare(const std::string& text, const DeclarationText& beside, Edits& edits) {
    if (plan_.routines.empty()) {
      locals_ += text;
    } else {
      edits.put_after(beside.last, text);
    }
  }

  /// A large array is too dear to go through, so each word goes back as it is assigned.
  std::string write_through(const std::string& name, Span selects) const {
    const std::string& copy = copies_.at(name);
    if (held_.count(name) == 0)
      return fmt::format("\\{0} {1} <= {2}{1}; ", name, copy_of(tokens_, selects, copies_), copy);
    const Use& use = plan_.uses.at(name);
    const DeclarationText declaration = declaration_at(tokens_, use.declaration);
    selects.end = selects.begin;
    for (std::size_t at = declaration.dimensions.begin; at < declaration.dimensions.end;
         at = tokens_.after_group(at))
      selects.end = tokens_.after_group(selects.end);
    const std::string word = copy_of(tokens_, selects, copies_);
    const Loops bits = declaration.says(tokens_, {"[", "integer", "int", "byte"})
                           ? loops_over_bits(tokens_, copy + word, declaration)
                           : Loops{};
    return fmt::format("{0}if (!{1}{2}) \\{3} {2} <= {4}{2}; ", bits.headers, twin(name, "held"),
                       word + bits.selects, name, copy);
  }

  bool is_only_assigned_alone(const std::string& name) const {
    std::vector<AssignmentText> all = assignments_in(tokens_, body_);
    for (const std::size_t routine : plan_.routines) {
      for (const AssignmentText& each : assignments_in(tokens_, routine_at(tokens_, routine).body))
        all.push_back(each);
    }
    return std::none_of(all.begin(), all.end(), [&](const AssignmentText& each) {
      const std::vector<Span> parts = parts_of(tokens_, each.target);
      const auto names_it = [&](Span part) { return tokens_.name_at(part.begin) == name; };
      return std::any_of(parts.begin(), parts.end(), names_it) &&
             tokens_[each.target.end] != "<=" &&
             (parts.size() > 1 || tokens_[each.target.end] != "=");
    });
  }

  /// A `<=` wins over every `=` of the same run, so the bits that have had one are held.
  void write_back(const std::string& name, const Use& use, const DeclarationText& declaration,
                  Edits& edits) {
    const std::string held = twin(name, "held");
    const bool by_bits = use.is_vector && (use.shared || use.partly_nonblocking);
    const Loops bits = by_bits ? loops_over_bits(tokens_, copies_[name], declaration) : Loops{};
    std::string condition = "1";
    if (use.shared)
      condition += fmt::format(" && {0}{1} !== \\{2} {1}", copies_[name], bits.selects, name);
    if (use.nonblocking) {
      held_[name] = by_bits;
      declare(by_bits ? declaration.twin(tokens_, "reg", held) : " reg " + held + ";", declaration,
              edits);
      opening_ += held + "= '0; ";
      condition += fmt::format(" && !{}{}", held, bits.selects);
    }
    closing_ += fmt::format(" {0}if ({1}) \\{2} {3} <= {4}{3};", bits.headers, condition, name,
                            bits.selects, copies_[name]);
  }

  void edit_statements(Span whole, Span statements, Edits& edits) const {
    edits.rename(whole, copies_);
    for (const AssignmentText& assignment : assignments_in(tokens_, statements)) {
      const bool nonblocking = tokens_[assignment.target.end] == "<=";
      std::string more;
      for (const Span part : parts_of(tokens_, assignment.target)) {
        const std::string name = tokens_.name_at(part.begin);
        if (plan_.uses.count(name) == 0) continue;
        const std::string selects = copy_of(tokens_, {part.begin + 1, part.end}, copies_);
        if (nonblocking) {
          edits.replace(part.begin, std::string(tokens_[part.begin]));
          if (held_.count(name) != 0)
            more += twin(name, "held") + (held_.at(name) ? selects : "") + "= '1; ";
        } else if (copies_.count(name) == 0) {
          edits.replace(assignment.target.end, "<=");
        } else if (arrays_.count(name) != 0) {
          more += write_through(name, {part.begin + 1, part.end});
        }
      }
      if (!more.empty()) edits.wrap(assignment.whole(), "begin", more + "end");
    }
  }

  const Tokens& tokens_;
  std::size_t keyword_;
  const Plan& plan_;
  Span body_;
  Renaming copies_;
  std::set<std::string> arrays_;
  std::map<std::string, bool> held_;  ///< Whether bit by bit.
  std::string locals_;
  std::string opening_;
  std::string closing_;
};

bool FlipFlops::add(const Block& block, const Write& write) {
  const Variable& variable = *write.variable;
  const std::size_t keyword = survey_.token_of(*block.node);
  const std::size_t declaration = last_declaration_of(survey_, variable).name;
  const bool is_array = !declaration_at(survey_.tokens, declaration).dimensions.empty();
  if (!starts_with(survey_.tokens[keyword], "always")) return false;
  if (!is_in_sight(variable, block)) return add_far(block, variable);
  for (const Write& each : block.writes) {
    if (each.variable != &variable) continue;
    const bool plain = each.node->kind == "assign";
    if (each.delayed || (is_array && each.kind == Write::Kind::kBlocking && !plain)) return false;
  }

  Plan& plan = plans_[keyword];
  for (const SyntaxNode* routine : block.routines) plan.routines.insert(survey_.token_of(*routine));
  Use& use = plan.uses[variable.name()];
  use.declaration = declaration;
  use.is_vector |= variable.width > 1;
  use.reread |= block.reread.count(&variable) != 0;
  for (const Block* other : variable.writers)
    use.shared |= other != &block && other->kind != Block::Kind::kInitial;
  for (const Write& each : block.writes) {
    if (each.variable != &variable) continue;
    use.nonblocking |= each.kind == Write::Kind::kNonblocking;
    use.blocking_last |= each.kind == Write::Kind::kBlocking && each.follows_nonblocking;
    use.partly_nonblocking |= each.kind == Write::Kind::kNonblocking && !each.whole;
  }
  return true;
}

// No copy can be declared beside a member of an interface, say. None is needed unless the block
// reads what it has assigned.
bool FlipFlops::add_far(const Block& block, const Variable& variable) {
  const Tokens& tokens = survey_.tokens;
  const auto is_odd = [&](const Write& write) {
    return write.variable == &variable && write.kind == Write::Kind::kBlocking &&
           (write.node->kind != "assign" || write.follows_nonblocking);
  };
  if (block.reread.count(&variable) != 0 ||
      std::any_of(block.writes.begin(), block.writes.end(), is_odd))
    return false;
  bool found = false;
  for (const auto& [statements, scope] : statements_of(survey_, block)) {
    for (const AssignmentText& each : assignments_in(tokens, statements)) {
      for (const Span part : parts_of(tokens, each.target)) {
        std::string path = tokens.name_at(part.begin);
        for (std::size_t at = part.begin + 1;
             tokens[at] == "." && scope->variable_at(path) != &variable; at += 2)
          path += "." + tokens.name_at(at + 1);
        if (scope->variable_at(path) != &variable) continue;
        if (part.begin != each.target.begin || !is_one_of(tokens[part.end], {"=", "<="}))
          return false;
        signs_.insert(part.end);
        found = true;
      }
    }
  }
  return found;
}

void FlipFlops::edit(Edits& edits) const {
  for (const std::size_t sign : signs_) edits.replace(sign, "<=");
  for (const auto& [keyword, plan] : plans_) Editor(survey_.tokens, keyword, plan).edit(edits);
}

}  // namespace lcdcheck
