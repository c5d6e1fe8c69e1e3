#include <fmt/format.h>

#include <algorithm>

#include "tb/design/constructs/registers.h"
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
  for (const Block* block : combinational_blocks(survey)) {
    for (const Write& write : block->writes) {
      if (write.counts && !write.variable->scope->in_routine &&
          survey.influence.count(write.variable) != 0)
        sites.push_back(survey.site_of(write));
    }
  }
  return sites;
}

Sites short_lists(const Survey& survey, Edits& edits) {
  Sites sites;
  for (const Block* block : combinational_blocks(survey)) {
    // A list that is all constants is gone from the tree.
    const std::size_t list = survey.token_of(*block->node) + 2;
    if (block->listed.empty() || survey.tokens[list - 1] != "@") continue;
    for (const auto& [variable, bits] : block->reads) {
      const auto listed = block->listed.find(variable);
      const bool has_all = listed != block->listed.end() && (bits & ~listed->second) == 0;
      if (has_all || !can_change(*variable) || block->writes_as(variable, Write::Kind::kBlocking))
        continue;
      sites.push_back({list, variable->name()});
      edits.replace({list, after_timing(survey.tokens, list - 1)}, "* ");
      break;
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
  Registers registers(survey);
  Sites sites;
  for (const Block* block : combinational_blocks(survey)) {
    for (const Write& write : block->writes) {
      if (write.kind == Write::Kind::kNonblocking && !write.delayed &&
          block->writes_as(write.variable, Write::Kind::kBlocking))
        sites.push_back(survey.site_of(write, registers.add(*block, write)));
    }
  }
  registers.edit(edits);
  return sites;
}

// Verilator runs the `<=` of such a block as `=`, so a read sees a value that may yet be replaced.
Sites reads_between_writes(const Survey& survey, Edits& edits) {
  Registers registers(survey);
  Sites sites;
  for (const Block* block : combinational_blocks(survey)) {
    for (const Write& write : block->writes) {
      const bool again =
          write.kind == Write::Kind::kNonblocking && write.follows_nonblocking && !write.delayed;
      if (again && block->reread.count(write.variable) != 0)
        sites.push_back(survey.site_of(write, registers.add(*block, write)));
    }
  }
  registers.edit(edits);
  return sites;
}

}  // namespace lcdcheck
