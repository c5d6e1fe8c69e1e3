#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "tb/design/circuit/wires.h"
#include "tb/design/constructs/searches/searches.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

/// Whether the tokens of `part` stand in `whole`.
bool stands_in(const Tokens& tokens, Span part, Span whole) {
  for (std::size_t at = whole.begin; at < whole.end; ++at) {
    std::size_t same = 0;
    while (part.begin + same < part.end && tokens[at + same] == tokens[part.begin + same]) ++same;
    if (part.begin + same == part.end && tokens[at - 1] != ".") return true;
  }
  return false;
}

/// The signals in the list at `list` that are asynchronous resets. All edges but one are, and a
/// chain of conditions tests those first; or else the clock is the one that the block never reads.
std::vector<Span> resets_in(const Tokens& tokens, std::size_t list) {
  std::vector<Span> clocks;
  const std::size_t body = tokens.after_group(list);
  for (std::size_t at = list + 1, end = at; at + 1 < body; at = end + 1) {
    end = tokens.find(at, {",", "or"});
    if (is_one_of(tokens[at], {"posedge", "negedge"}))
      clocks.push_back({at + 1, tokens.find(at, {",", "or", "iff"})});
  }
  if (clocks.size() < 2) return {};
  std::vector<Span> resets;
  const auto take_those_in = [&](Span where) {
    const auto is_clock = [&](Span signal) { return !stands_in(tokens, signal, where); };
    const auto first = std::stable_partition(clocks.begin(), clocks.end(), is_clock);
    if (first == clocks.begin()) return;
    resets.insert(resets.end(), first, clocks.end());
    clocks.erase(first, clocks.end());
  };
  std::size_t at = body;
  while (tokens[at] == "begin") at += tokens[at + 1] == ":" ? 3 : 1;
  while (clocks.size() > 1 && tokens[at] == "if") {
    take_those_in({at + 1, tokens.after_group(at + 1)});
    at = statement_at(tokens, tokens.after_group(at + 1)).end;
    at = tokens[at] == "else" ? at + 1 : tokens.size();
  }
  if (clocks.size() > 1) take_those_in(statement_at(tokens, body));
  return clocks.size() == 1 ? resets : std::vector<Span>{};
}

/// Tells whether a signal's level at time 0 cannot pass for an edge, or is a testbench's own doing.
class CleanStarts {
 public:
  explicit CleanStarts(const Survey& survey) : survey_(survey), circuit_(*survey.circuit) {}

  bool has(const SyntaxNode& event, const Scope& scope) {
    const std::vector<Bit> bits = bits_of(event, scope, circuit_);
    if (bits.empty() || bits[0].inverted) return false;
    const std::pair key(bits[0].variable, bits[0].offset);
    // A clock has thousands of readers.
    if (known_.count(key) == 0) {
      const bool clean = is_clean(origin_of(bits[0], circuit_));
      for (const Bit name : wire_of(bits[0], circuit_).names)
        known_[{name.variable, name.offset}] = clean;
    }
    return known_[key];
  }

 private:
  bool is_clean(const Wire& origin) const {
    if (origin.inverted) return false;
    if (const Variable* port = origin.from_outside(circuit_).variable)
      return survey_.clocks.count(port) != 0;
    return std::any_of(
        origin.drivers.begin(), origin.drivers.end(),
        [](const Wire::Driver& driver) { return driver.block->kind == Block::Kind::kTimed; });
  }

  const Survey& survey_;
  const Circuit& circuit_;
  std::map<std::pair<const Variable*, int>, bool> known_;
};

void sleep_until_awake(const Survey& survey, std::size_t keyword, Edits& edits) {
  edits.put_before(after_timing(survey.tokens, keyword + 1),
                   fmt::format(" if (!{}); else", survey.setting.awake));
}

}  // namespace

// In hardware an asynchronous reset acts by its level, where Verilog waits for an edge; so each is
// held idle until the harness is awake. And a clock that the design makes has no edge as it first
// settles, so until then its blocks do nothing.
Sites edges_at_time_zero(const Survey& survey, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  std::map<std::size_t, std::vector<Span>> resets;
  Sites sites;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at] != "@" || tokens[at + 1] != "(") continue;
    for (const Span reset : resets[at] = resets_in(tokens, at + 1)) {
      edits.wrap(reset, "((",
                 fmt::format(") {}{})", tokens[reset.begin - 1] == "posedge" ? "& " : "| !",
                             survey.setting.awake));
      sites.push_back({at});
    }
  }
  if (survey.circuit == nullptr) return sites;
  CleanStarts clean_starts(survey);
  std::set<std::size_t> done;
  for (const Block& block : survey.circuit->blocks()) {
    const std::size_t keyword = survey.token_of(*block.node);
    if (block.kind != Block::Kind::kClocked || resets.count(keyword + 1) == 0) continue;
    for (const SyntaxNode* event : block.events) {
      const std::vector<Span>& own = resets[keyword + 1];
      const auto holds_it = [&](Span reset) { return reset.holds(survey.token_of(*event)); };
      if (std::any_of(own.begin(), own.end(), holds_it) || clean_starts.has(*event, *block.scope) ||
          !done.insert(keyword).second)
        continue;
      sleep_until_awake(survey, keyword, edits);
      sites.push_back({keyword});
    }
  }
  return sites;
}

// Verilator runs each block that has a list of levels at time 0, as is right for hardware. A module
// with no ports is no hardware, and there a variable's initial value wakes nothing.
Sites idle_lists(const Survey& survey, Edits& edits) {
  Sites sites;
  std::set<std::size_t> done;
  for (const Block& block : survey.circuit->blocks()) {
    const auto has_a_value = [](const auto& listed) {
      const std::vector<const Block*>& writers = listed.first->writers;
      return std::any_of(writers.begin(), writers.end(),
                         [](const Block* each) { return each->node->kind == "initialstatic"; });
    };
    const std::size_t keyword = survey.token_of(*block.node);
    const ModuleText* module = survey.text.module_at(keyword);
    if (block.kind == Block::Kind::kClocked || block.listed.empty() ||
        survey.tokens[keyword + 1] != "@" || module == nullptr || !module->ports.empty() ||
        !std::all_of(block.listed.begin(), block.listed.end(), has_a_value) ||
        !done.insert(keyword).second)
      continue;
    sleep_until_awake(survey, keyword, edits);
    sites.push_back({keyword});
  }
  return sites;
}

}  // namespace lcdcheck
