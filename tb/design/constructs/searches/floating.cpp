#include <algorithm>

#include "tb/design/circuit/wires.h"
#include "tb/design/constructs/mends/rails.h"
#include "tb/design/constructs/searches/searches.h"
#include "tb/design/text/declarations.h"

namespace lcdcheck {
namespace {

bool is_procedural(const Variable& variable) {
  return std::any_of(variable.writers.begin(), variable.writers.end(),
                     [](const Block* block) { return !block->is_wiring(); });
}

/// Works out what can hold a Z.
class Floats {
 public:
  explicit Floats(const Survey& survey) : survey_(survey) {
    std::vector<const Block*> waiting;
    for (const Block& block : survey.circuit->blocks()) waiting.push_back(&block);
    while (!waiting.empty()) {
      const Block& block = *waiting.back();
      waiting.pop_back();
      for (const Write& write : block.writes) {
        const Variable* variable = write.variable;
        if (!passes_z(block, write) || !floating_.insert(variable).second) continue;
        waiting.insert(waiting.end(), variable->readers.begin(), variable->readers.end());
        waiting.push_back(&block);
      }
    }
  }

  bool has(const Variable* variable) const { return floating_.count(variable) != 0; }

  bool passes_z(const Block& block, const Write& write) const {
    return write.z || !sources_of(block, write).empty();
  }

  /// What a write takes a Z from, other than a literal.
  Variables sources_of(const Block& block, const Write& write) const {
    Variables sources;
    const std::string& name = write.variable->name();
    if (is_twin(name) && name.substr(name.rfind('$')) != "$out") return sources;
    for (const Variable* source : write.carried) {
      if (!has(source)) continue;
      // What a port reads is another matter than what the design drives on it. And a bus within
      // the chip is a multiplexer there, so its Z is of interest only on the way to a pin.
      const bool passes =
          !source->is("inout") && !source->is("input") && !is_pulled(*source) &&
          (block.is_wiring() || is_procedural(*source) || survey_.data.count(write.variable) != 0);
      if (passes || block.is_port()) sources.insert(source);
    }
    return sources;
  }

 private:
  bool is_pulled(const Variable& wire) const {
    const auto pulls = [](const Block* block) { return block->kind == Block::Kind::kPull; };
    return std::any_of(wire.readers.begin(), wire.readers.end(), pulls) ||
           declaration_at(survey_.tokens, survey_.token_of(*wire.node))
               .says(survey_.tokens, {"tri0", "tri1"});
  }

  const Survey& survey_;
  Variables floating_;
};

/// Gives rails to the wires and parameters from which `write` takes a Z.
bool add_sources(const Floats& floats, const Block& block, const Write& write, Rails& rails) {
  bool done = rails.add_parameters(*block.scope);
  for (const Variable* source : floats.sources_of(block, write)) {
    if (!is_procedural(*source))
      done &= block.scope->variable_at(source->node->name) == source && rails.add_wire(*source);
  }
  return done;
}

/// Whether it was a variable, which has been given a buffer.
bool has_a_note(const Variable* wire) {
  const auto is_buffered = [](const Block* block) {
    return !block->reads.empty() && is_twin(block->reads.begin()->first->name(), "var");
  };
  return std::any_of(wire->writers.begin(), wire->writers.end(), is_buffered);
}

bool drives(const Block& block) {
  return block.is_wiring() && block.kind != Block::Kind::kIntoPort;
}

/// The drivers of `wires` that drive a bit which another has, among those that can `let_go` or else
/// among those that cannot. One with a strength of its own is meant to be overruled.
Sites overlapping_drivers(const Survey& survey, const Variables& wires, bool let_go) {
  const Floats floats(survey);
  Sites sites;
  for (const Variable* wire : wires) {
    std::set<int> driven;
    for (const Block* block : wire->writers) {
      if (wire->writers.size() < 2 || !drives(*block)) continue;
      const std::size_t at = survey.token_of(*block->node);
      const bool two_way = block->port != nullptr && block->port->is("inout");
      // An inout that is only read drives nothing.
      if (two_way && std::none_of(block->port->writers.begin(), block->port->writers.end(),
                                  [](const Block* each) { return drives(*each); }))
        continue;
      if ((!let_go && (two_way || floats.passes_z(*block, block->writes[0]))) ||
          survey.tokens[item_at(survey.tokens, at).begin + 1] == "(")
        continue;
      const SyntaxNode& target = block->node->children[block->is_port() ? 0 : 1];
      for (const Bit& bit : bits_of(target, *block->scope, *survey.circuit)) {
        if (bit.variable == wire && bit.offset >= 0 && !driven.insert(bit.offset).second)
          sites.push_back({at, wire->name()});
      }
    }
  }
  return sites;
}

}  // namespace

// Verilator makes each assignment to such a variable a driver of its own, and ORs them all.
Sites floating_variables(const Survey& survey, Edits& edits) {
  const Floats floats(survey);
  Rails rails(survey, edits, "var");
  Sites sites;
  Variables variables;
  for (const Block& block : survey.circuit->blocks()) {
    for (const Write& write : block.writes) {
      if (block.is_wiring() || !floats.passes_z(block, write)) continue;
      const bool mended =
          add_sources(floats, block, write, rails) && rails.add_variable(*write.variable);
      sites.push_back(survey.site_of(write, mended));
      variables.insert(write.variable);
    }
  }
  for (const Variable* variable : variables) {
    for (const Block* block : variable->writers) rails.edit_procedure(*block);
  }
  return sites;
}

Sites floating_wires(const Survey& survey, Edits& edits) {
  const Floats floats(survey);
  Rails rails(survey, edits, "wire");
  Sites sites;
  for (const Block& block : survey.circuit->blocks()) {
    for (const Write& write : block.writes) {
      if (block.kind != Block::Kind::kContinuous || floats.sources_of(block, write).empty())
        continue;
      // With one driver and no way to a pin, a Z is only ever read, as 0.
      if (write.variable->writers.size() == 1 && !write.variable->is("output") &&
          survey.data.count(write.variable) == 0 &&
          std::none_of(
              write.variable->readers.begin(), write.variable->readers.end(),
              [](const Block* reader) { return reader->kind == Block::Kind::kContinuous; }))
        continue;
      const bool mended = add_sources(floats, block, write, rails) && rails.edit_driver(block);
      const Variables sources = floats.sources_of(block, write);
      if (!mended || !std::all_of(sources.begin(), sources.end(), has_a_note))
        sites.push_back(survey.site_of(write, mended));
    }
  }
  rails.finish();
  return sites;
}

// Older Verilators take such a driver to drive every bit of the wire.
Sites partial_drivers(const Survey& survey, Edits& edits) {
  const Floats floats(survey);
  Rails rails(survey, edits, "part");
  Sites sites;
  for (const Block& block : survey.circuit->blocks()) {
    const auto lets_go = [&](const Write& write) { return floats.passes_z(block, write); };
    if (!drives(block) || (block.port != nullptr && block.port->is("inout")) ||
        std::any_of(block.writes.begin(), block.writes.end(), lets_go))
      continue;
    for (const Write& write : block.writes) {
      const Variable& wire = *write.variable;
      if (!write.whole && wire.width > 1 && (floats.has(&wire) || wire.is("inout")) &&
          survey.influence.count(&wire) != 0)
        sites.push_back(survey.site_of(write, rails.edit_driver(block)));
    }
  }
  rails.finish();
  return sites;
}

Sites floating_inputs(const Survey& survey, Edits& /*edits*/) {
  const Floats floats(survey);
  const Variables at_the_pads =
      upstream_of(survey.pins, [](const Block& block, const Write& write) {
        return block.is_wiring() || block.kind == Block::Kind::kCombinational ? write.carried
                                                                              : Variables{};
      });
  Sites sites;
  for (const Variable* variable : at_the_pads) {
    if (variable->is("input") && floats.has(variable))
      sites.push_back({survey.token_of(*variable->node), variable->name()});
  }
  return sites;
}

// Verilator keeps one of them, where the language has X whenever they differ.
Sites clashing_drivers(const Survey& survey, Edits& /*edits*/) {
  return overlapping_drivers(survey, survey.influence, false);
}

// If two are ever on together, Verilator ORs them.
Sites shared_buses(const Survey& survey, Edits& /*edits*/) {
  return overlapping_drivers(survey, survey.data, true);
}

}  // namespace lcdcheck
