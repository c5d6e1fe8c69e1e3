#include <fmt/format.h>

#include <algorithm>

#include "tb/design/circuit/dependence.h"
#include "tb/design/constructs/mends/flip_flops.h"
#include "tb/design/constructs/mends/last_values.h"
#include "tb/design/constructs/searches/searches.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

/// Without those that only lack a list since their delays are ignored.
std::vector<const Block*> combinational_blocks(const Survey& survey) {
  std::vector<const Block*> found;
  for (const Block& block : survey.circuit->blocks()) {
    const std::size_t keyword = survey.token_of(*block.node);
    const bool has_list = survey.tokens[keyword] != "always" || survey.tokens[keyword + 1] == "@";
    if (block.kind == Block::Kind::kCombinational && has_list && survey.matters(block))
      found.push_back(&block);
  }
  return found;
}

bool runs_wild(const Write& write) { return write.counts && !write.variable->scope->in_routine; }

bool can_change(const Variable& variable) {
  const auto runs_again = [](const Block* block) {
    return block->kind != Block::Kind::kInitial && !(block->is_wiring() && block->reads.empty());
  };
  return std::any_of(variable.writers.begin(), variable.writers.end(), runs_again) ||
         (variable.writers.empty() && (variable.is("input") || variable.is("inout")));
}

}  // namespace

Sites feedback(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  Variables deciding;
  for (const Block* block : combinational_blocks(survey)) {
    for (const Write& write : block->writes) {
      if (!runs_wild(write)) continue;
      if (deciding.empty()) deciding = all_that_decides(survey.pins);
      if (deciding.count(write.variable) != 0) sites.push_back(survey.site_of(write));
    }
  }
  return sites;
}

Sites short_lists(const Survey& survey, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  Sites sites;
  for (const Block* block : combinational_blocks(survey)) {
    const std::size_t sign = survey.token_of(*block->node) + 1;
    // A counter that no pin depends on is left alone, since with @* it would never settle.
    if (tokens[sign] != "@" || tokens[sign + 1] == "*" || tokens[sign + 2] == "*" ||
        std::any_of(block->writes.begin(), block->writes.end(), runs_wild))
      continue;
    // An event such as `a || b` or `words[0]` does not come with each change of what it names.
    const auto is_plain = [](const SyntaxNode* event) {
      return is_one_of(event->kind, {"varref", "varxref", "sel"});
    };
    const bool plain = std::all_of(block->events.begin(), block->events.end(), is_plain);
    for (const auto& [variable, bits] : block->reads) {
      const auto listed = block->listed.find(variable);
      const bool has_all = plain && listed != block->listed.end() && (bits & ~listed->second) == 0;
      if (has_all || !can_change(*variable) || block->writes_as(variable, Write::Kind::kBlocking))
        continue;
      sites.push_back({sign, variable->name()});
      edits.replace({sign + 1, after_timing(tokens, sign)}, "* ");
      break;
    }
  }
  return sites;
}

// The language wakes a block for the arguments of a function, and not for all that it reads.
Sites hidden_inputs(const Survey& survey, Edits& /*edits*/) {
  const Tokens& tokens = survey.tokens;
  Sites sites;
  for (const Block& block : survey.circuit->blocks()) {
    const std::size_t at = survey.token_of(*block.node);
    const bool listed = block.kind == Block::Kind::kCombinational && tokens[at] == "always";
    if (block.routines.empty() || (!listed && !block.is_wiring()) || !survey.matters(block))
      continue;
    const Span own = listed ? statement_at(tokens, at + 1) : item_at(tokens, at);
    std::set<std::string> named;
    for (std::size_t each = own.begin; each < own.end; ++each) named.insert(tokens.name_at(each));
    for (const auto& read : block.reads) {
      const Variable& input = *read.first;
      if (!input.scope->in_routine && named.count(input.name()) == 0 && can_change(input) &&
          !block.writes_as(&input, Write::Kind::kBlocking))
        sites.push_back({at, input.name()});
    }
  }
  return sites;
}

// Each further run takes a value one step on.
Sites reads_before_writes(const Survey& survey, Edits& edits) {
  Sites sites;
  std::map<std::size_t, Variables> late;
  for (const Block* block : combinational_blocks(survey)) {
    for (const Write& write : block->writes) {
      const bool early = write.follows_read && write.whole && write.kind == Write::Kind::kBlocking;
      if (!early || write.variable->scope->in_routine) continue;
      if (late[survey.token_of(*block->node)].insert(write.variable).second)
        sites.push_back(survey.site_of(write));
    }
  }
  for (const auto& [keyword, variables] : late) {
    std::set<std::string> names;
    for (const Variable* variable : variables) names.insert(variable->name());
    edits.put_before(body_of_process(survey.tokens, keyword).begin,
                     fmt::format(" repeat ({})", names.size() + 1));
  }
  return sites;
}

// The block may run again before its `<=` takes effect, which then undoes the later `=`.
Sites mixed_logic(const Survey& survey, Edits& edits) {
  FlipFlops flip_flops(survey);
  Sites sites;
  for (const Block* block : combinational_blocks(survey)) {
    for (const Write& write : block->writes) {
      if (write.kind == Write::Kind::kNonblocking && !write.delayed &&
          block->writes_as(write.variable, Write::Kind::kBlocking))
        sites.push_back(survey.site_of(write, flip_flops.add(*block, write)));
    }
  }
  flip_flops.edit(edits);
  return sites;
}

// Verilator runs the `<=` of such a block as `=`, so a read sees a value that may yet be replaced.
// In Icarus each of the values wakes the block again, for ever.
Sites reads_between_writes(const Survey& survey, Edits& edits) {
  std::vector<std::pair<const Block*, const Write*>> writes;
  for (const Block* block : combinational_blocks(survey)) {
    for (const Write& write : block->writes) {
      const bool again = write.kind == Write::Kind::kNonblocking && write.follows_nonblocking &&
                         write.whole && !write.delayed;
      if (again && block->reread.count(write.variable) != 0) writes.emplace_back(block, &write);
    }
  }
  return keep_last_values(survey, writes, edits);
}

}  // namespace lcdcheck
