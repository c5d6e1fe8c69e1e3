#include "tb/run/plusargs.h"

#include <algorithm>

#include "models/core/text.h"

namespace lcdcheck {

Words notes_on_plusargs(const Words& plusargs, const Tokens& design) {
  Words openings;
  for (std::size_t at = 0; at < design.size() && !plusargs.empty(); ++at) {
    if (!is_one_of(design[at], {"$test$plusargs", "$value$plusargs"})) continue;
    const std::string_view format = design[at + 2];
    const bool literal = starts_with(format, "\"");
    openings.push_back(
        "+" + std::string(literal ? format.substr(1, format.find_first_of("%\"\\", 1) - 1) : ""));
  }
  Words notes;
  for (const std::string& plusarg : plusargs) {
    const auto asks = [&](const std::string& opening) { return starts_with(plusarg, opening); };
    if (std::any_of(openings.begin(), openings.end(), asks)) continue;
    notes.push_back("nothing asks for the plusarg " + in_quotes(plusarg) +
                    "; if synthesis is told to pass over what does, give --as-simulated");
  }
  return notes;
}

}  // namespace lcdcheck
