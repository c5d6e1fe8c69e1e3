#include <algorithm>

#include "tb/design/constructs/mends/unknowns.h"
#include "tb/design/constructs/searches/searches.h"

namespace lcdcheck {

Sites unknown_values(const Survey& survey, Edits& edits) {
  Variables unknown;
  for (std::size_t before = SIZE_MAX; before != unknown.size();) {
    before = unknown.size();
    for (const Variable* variable : survey.data) {
      for (const Block* block : variable->writers) {
        const auto is_unknown = [&](const Variable* source) {
          return unknown.count(source) != 0 && (block->is_port() || !source->is("inout"));
        };
        for (const Write& write : block->writes) {
          if (write.variable == variable &&
              (write.x || std::any_of(write.carried.begin(), write.carried.end(), is_unknown)))
            unknown.insert(variable);
        }
      }
    }
  }
  give_twins_for_unknowns(survey, unknown, edits);
  return {};
}

Sites unseen_unknown_values(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  for (const Block& block : survey.circuit->blocks()) {
    for (const Write& write : block.writes) {
      if (write.x && survey.data.count(write.variable) != 0 &&
          write.variable->scope->variables.count(
              twin_name(write.variable->node->name, kUnknownRole)) == 0)
        sites.push_back(survey.site_of(write));
    }
  }
  return sites;
}

}  // namespace lcdcheck
