#include <fmt/format.h>

#include <algorithm>

#include "tb/design/constructs/mends/flip_flops.h"
#include "tb/design/constructs/mends/last_values.h"
#include "tb/design/constructs/mends/loops.h"
#include "tb/design/constructs/searches/searches.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

bool keeps_time(const Block& block) {
  return block.kind == Block::Kind::kClocked || block.kind == Block::Kind::kTimed;
}

/// Tells the blocking assignments of clocked blocks whose new value another block can see too soon.
class RaceFinder {
 public:
  explicit RaceFinder(const Circuit& circuit) {
    Variables sampled;
    for (const Block& block : circuit.blocks()) {
      if (keeps_time(block)) sampled.merge(inputs_of(block));
    }
    std::set<const Block*> seen;
    upstream_of(sampled, [&](const Block& block, const Write&) {
      const bool passes = block.is_wiring() || block.kind == Block::Kind::kCombinational;
      Variables inputs = passes && seen.insert(&block).second ? inputs_of(block) : Variables{};
      through_logic_.insert(inputs.begin(), inputs.end());
      return inputs;
    });
  }

  bool races(const Block& block, const Write& write) const {
    const Variable& variable = *write.variable;
    if (block.kind != Block::Kind::kClocked || write.kind != Write::Kind::kBlocking ||
        variable.scope->in_routine)
      return false;
    const auto samples = [&](const Block* reader) {
      return reader != &block && keeps_time(*reader);
    };
    return through_logic_.count(&variable) != 0 ||
           std::any_of(variable.readers.begin(), variable.readers.end(), samples);
  }

 private:
  Variables through_logic_;
};

/// Calls `visit` with the first write of each kind that each block has for each variable.
template <class Visit>
void for_each_first_write(const Survey& survey, const Visit& visit) {
  for (const Block& block : survey.circuit->blocks()) {
    std::set<std::pair<const Variable*, Write::Kind>> seen;
    for (const Write& write : block.writes) {
      if (seen.emplace(write.variable, write.kind).second) visit(block, write);
    }
  }
}

bool is_registered(const Variable& variable) {
  return std::any_of(variable.writers.begin(), variable.writers.end(), [&](const Block* block) {
    return block->kind == Block::Kind::kClocked &&
           block->writes_as(&variable, Write::Kind::kNonblocking);
  });
}

/// Sends the `<=` of one block to a register of their own, and marks the bits that have had one.
void send_to_register(const Survey& survey, const Block& block, const std::string& name,
                      std::set<std::size_t>& done, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  for (const AssignmentText& each :
       assignments_in(tokens, body_of_process(tokens, survey.token_of(*block.node)))) {
    for (const Span part : parts_of(tokens, each.target)) {
      if (tokens.name_at(part.begin) != name || !done.insert(part.begin).second) continue;
      edits.replace(part.begin, twin_of(name, "clocked"));
      edits.wrap(
          each.whole(), "begin",
          twin_of(name, "which") + copy_of(tokens, {part.begin + 1, part.end}) + "<= '1; end");
    }
  }
}

}  // namespace

Sites races(const Survey& survey, Edits& edits) {
  const RaceFinder finder(*survey.circuit);
  FlipFlops flip_flops(survey);
  Sites sites;
  for_each_first_write(survey, [&](const Block& block, const Write& write) {
    if (!finder.races(block, write)) return;
    const bool mended = flip_flops.add(block, write);
    if (survey.influence.count(write.variable) != 0) sites.push_back(survey.site_of(write, mended));
  });
  flip_flops.edit(edits);
  return sites;
}

Sites open_races(const Survey& survey, Edits& /*edits*/) {
  const RaceFinder finder(*survey.circuit);
  Sites sites;
  for_each_first_write(survey, [&](const Block& block, const Write& write) {
    if (finder.races(block, write) && survey.influence.count(write.variable) != 0)
      sites.push_back(survey.site_of(write));
  });
  return sites;
}

Sites mixed_assignments(const Survey& survey, Edits& edits) {
  const RaceFinder finder(*survey.circuit);
  FlipFlops flip_flops(survey);
  Sites sites;
  for_each_first_write(survey, [&](const Block& block, const Write& write) {
    const Variable& variable = *write.variable;
    if (write.kind != Write::Kind::kBlocking || block.kind != Block::Kind::kClocked ||
        !is_registered(variable))
      return;
    // The edit would settle a race, which only the chip may do.
    const bool mended =
        (survey.setting.chip || !finder.races(block, write)) && flip_flops.add(block, write);
    if (mended || survey.influence.count(&variable) != 0)
      sites.push_back(survey.site_of(write, mended));
  });
  flip_flops.edit(edits);
  return sites;
}

// In Icarus, a value that is replaced at once is still an edge.
Sites overwritten_clocks(const Survey& survey, Edits& edits) {
  Variables clocks;
  for (const Block& block : survey.circuit->blocks()) {
    if (block.kind != Block::Kind::kClocked) continue;
    for (const auto& listed : block.listed) clocks.insert(listed.first);
  }
  clocks = upstream_of(clocks, [](const Block& block, const Write&) {
    return block.is_wiring() ? inputs_of(block) : Variables{};
  });
  std::vector<std::pair<const Block*, const Write*>> writes;
  for (const Block& block : survey.circuit->blocks()) {
    for (const Write& write : block.writes) {
      if (block.kind == Block::Kind::kClocked && write.follows_nonblocking &&
          clocks.count(write.variable) != 0)
        writes.emplace_back(&block, &write);
    }
  }
  keep_last_values(survey, writes, edits);
  return {};
}

// Verilator copies the whole vector back after a clock edge, over what logic has just put there.
Sites half_registered_vectors(const Survey& survey, Edits& edits) {
  Sites sites;
  std::set<std::size_t> done;
  for_each_first_write(survey, [&](const Block& block, const Write& write) {
    const Variable& variable = *write.variable;
    const bool logic = block.is_wiring() || block.kind == Block::Kind::kCombinational;
    if (!logic || variable.width < 2 || !is_registered(variable) ||
        survey.influence.count(&variable) == 0)
      return;
    sites.push_back(survey.site_of(write));
    for (const Block* writer : variable.writers) {
      if (writer->kind != Block::Kind::kClocked) continue;
      // Where both assign all of it, they take turns, which no edit can show.
      const auto takes_all = [&](const Write& each) {
        return each.variable == &variable && each.whole;
      };
      sites.back().mended &= is_in_sight(variable, *writer) && writer->routines.empty() &&
                             !write.whole &&
                             std::none_of(writer->writes.begin(), writer->writes.end(), takes_all);
      send_to_register(survey, *writer, variable.name(), done, edits);
    }
    const DeclarationText declaration = last_declaration_of(survey, variable);
    if (!done.insert(declaration.name).second) return;
    const std::string clocked = twin_of(variable.name(), "clocked");
    const std::string which = twin_of(variable.name(), "which");
    const Loops bits = loops_over_bits(survey.tokens, clocked, declaration);
    edits.put_after(declaration.last,
                    declaration.twin(survey.tokens, "reg", clocked) +
                        declaration.twin(survey.tokens, "reg", which, "'0") +
                        fmt::format(" always @* {0}if ({1}{2}) \\{3} {2} = {4}{2};", bits.headers,
                                    which, bits.selects, variable.name(), clocked));
  });
  return sites;
}

// What the searches above have left: words of an array, what no pin depends on, and the work of
// processes that wait, which Verilator keeps apart from that of clocked blocks.
Sites harmless_mixes(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  for_each_first_write(survey, [&](const Block& /*block*/, const Write& write) {
    const Variable& variable = *write.variable;
    const auto differs = [&](const Block* other) {
      return other->kind != Block::Kind::kInitial &&
             (other->is_wiring() || other->kind == Block::Kind::kCombinational ||
              other->writes_as(&variable, Write::Kind::kBlocking));
    };
    if (write.kind == Write::Kind::kNonblocking &&
        std::any_of(variable.writers.begin(), variable.writers.end(), differs))
      sites.push_back(survey.site_of(write));
  });
  return sites;
}

}  // namespace lcdcheck
