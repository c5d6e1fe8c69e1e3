#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>

#include "models/core/text.h"
#include "tb/design/constructs/searches/searches.h"
#include "tb/design/text/literals.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

// Before this, Verilator scales a delay to picoseconds in the width of the delay's own expression.
constexpr int kFirstWithLongDelays = 5008;
constexpr int kPowerOfAPicosecond = -12;
constexpr int kPowerOfAMillisecond = -3;

/// A # that the simulation keeps.
struct Delay {
  const SyntaxNode* value;
  const SyntaxNode* parent;
  std::size_t at;

  bool is_on_a_wire() const { return is_one_of(parent->kind, {"contassign", "var"}); }
  bool is_a_statement() const { return !is_on_a_wire() && !starts_with(parent->kind, "assign"); }

  std::optional<double> constant() const {
    if (value->kind != "const") return std::nullopt;
    const auto literal = literal_of(value->name);
    return literal && literal->value() ? static_cast<double>(*literal->value())
                                       : std::strtod(value->name.c_str(), nullptr);
  }
};

void collect_delays(const Survey& survey, const SyntaxNode& node, std::vector<Delay>& delays) {
  for (const SyntaxNode& child : node.children) {
    if (child.kind == "delay" && !child.children.empty())
      delays.push_back({child.children.data(), &node, survey.token_of(child)});
    collect_delays(survey, child, delays);
  }
}

std::vector<Delay> delays_of(const Survey& survey) {
  std::vector<Delay> delays;
  for (const SyntaxNode& module : survey.circuit->tree()) collect_delays(survey, module, delays);
  return delays;
}

TimeScale time_scale_at(const Survey& survey, std::size_t at) {
  const ModuleText* module = survey.text.module_at(at);
  return module != nullptr ? module->time_scale : survey.text.last_time_scale();
}

/// What is amiss with a delay, in any instance of its module.
struct Faults {
  bool real = false;
  bool fractional = false;
  bool too_fine = false;
  bool too_long = false;
  bool statement = false;
};

std::map<std::size_t, Faults> faults_of_delays(const Survey& survey) {
  const Definitions& definitions = survey.circuit->definitions();
  std::map<std::size_t, Faults> all;
  for (const Delay& delay : delays_of(survey)) {
    const TimeScale scale = time_scale_at(survey, delay.at);
    const bool real = definitions.is_real(*delay.value);
    const std::optional<double> value = delay.constant();
    const auto is_whole = [&](int power) {
      const double count = value.value_or(0.5) * std::pow(10, value ? power : 0);
      return !real || std::abs(count - std::round(count)) < 1e-6;
    };
    const int width = real ? 31 : definitions.width_of(*delay.value);
    const bool fits =
        width >= 64 ||
        (value && *value * std::pow(10, scale.unit - kPowerOfAPicosecond) < std::ldexp(1, width));
    Faults& faults = all[delay.at];
    faults.real |= real;
    faults.fractional |= !is_whole(0);
    faults.too_fine |=
        scale.precision > kPowerOfAPicosecond && !is_whole(scale.unit - scale.precision);
    faults.too_long |= !fits && survey.setting.verilator < kFirstWithLongDelays;
    faults.statement = delay.is_a_statement();
  }
  return all;
}

}  // namespace

// The kernel's precision is 1 ps in all modules, so each delay is rounded to its own module's here.
Sites inexact_delays(const Survey& survey, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  Sites sites;
  for (const auto& [at, faults] : faults_of_delays(survey)) {
    if ((!faults.too_fine && !faults.too_long) || tokens[at] != "#") continue;
    const TimeScale scale = time_scale_at(survey, at);
    const Span span{at, after_timing(tokens, at)};
    std::string value = "(" + copy_of(tokens, {at + 1, span.end}) + ")";
    if (faults.too_fine)
      value =
          fmt::format("($floor({0} * 1e{1} + 0.5) / 1e{1})", value, scale.unit - scale.precision);
    sites.push_back({at});
    if (!faults.too_long) {
      edits.replace(span, "#" + value);
    } else if (!faults.fractional) {
      edits.replace(span,
                    fmt::format(faults.real ? "#(longint'{})" : "#(64'($unsigned{}))", value));
    } else {
      // A real is cut to 32 bits, which is enough for what is left of one unit.
      sites.back().mended = faults.statement && scale.unit <= kPowerOfAMillisecond;
      edits.replace(span,
                    fmt::format("begin real {0}; {0}= {1}; if ({0}>= 1) #(longint'($floor({0}))); "
                                "if ({0}< 1 || {0}!= $floor({0})) #({0}- $floor({0}));",
                                twin_of("delay", std::to_string(at)), value));
      edits.put_after(statement_at(tokens, at).end - 1, "end");
    }
  }
  return sites;
}

// Older Verilators scale a delay by the unit of the module that its own has been inlined into.
Sites mixed_time_units(const Survey& survey, Edits& /*edits*/) {
  std::set<int> units = {survey.text.last_time_scale().unit};
  for (const Scope& scope : survey.circuit->scopes()) {
    if (scope.is_instance()) units.insert(time_scale_at(survey, survey.token_of(*scope.node)).unit);
  }
  const std::vector<Delay> delays = delays_of(survey);
  return units.size() > 1 && !delays.empty() ? Sites{{delays.front().at}} : Sites{};
}

// They also scale one in a task by the unit of the module that calls it.
Sites foreign_delays(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  for (const Block& block : survey.circuit->blocks()) {
    if (!survey.matters(block)) continue;
    std::vector<std::size_t> delays;
    for (const SyntaxNode* delay : block.delays) delays.push_back(survey.token_of(*delay));
    // A block's reading does not follow it into a package.
    for (const SyntaxNode& package : survey.circuit->tree()) {
      std::vector<Delay> inside;
      if (package.kind == "package" && !block.is_wiring() && block.kind != Block::Kind::kClocked)
        collect_delays(survey, package, inside);
      for (const Delay& delay : inside) delays.push_back(delay.at);
    }
    for (const std::size_t at : delays) {
      if (time_scale_at(survey, at).unit !=
          time_scale_at(survey, survey.token_of(*block.node)).unit)
        sites.push_back({at});
    }
  }
  return sites;
}

Sites zero_delays(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  for (const Block& block : survey.circuit->blocks()) {
    for (const SyntaxNode* delay : block.delays) {
      const Delay each{delay->children.data(), block.node, survey.token_of(*delay)};
      // Before an `initial` block's first statement, nothing is there to be passed.
      const bool first =
          each.at <= survey.token_of(*block.node) + 2 && block.node->kind == "initial";
      if (!delay->children.empty() && each.constant() == 0.0 && !first && survey.matters(block))
        sites.push_back({each.at});
    }
  }
  return sites;
}

// Older Verilators give all the copies of such a loop one counter.
Sites shared_repeats(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  for (const Variable& counter : survey.circuit->variables()) {
    if (starts_with(counter.node->name, "__Vrepeat") && !counter.scope->procedural &&
        counter.writers.size() > 1 && counter.writers[0]->kind == Block::Kind::kTimed &&
        survey.matters(*counter.writers[0]))
      sites.push_back({survey.token_of(*counter.node)});
  }
  return sites;
}

Sites two_way_delays(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  for (const Delay& delay : delays_of(survey)) {
    const Tokens& tokens = survey.tokens;
    if (tokens[delay.at + 1] == "(" && tokens[tokens.find(delay.at + 2, {","})] == ",")
      sites.push_back({delay.at});
  }
  return sites;
}

Sites inertial_delays(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  for (const Variable* wire : survey.influence) {
    std::vector<Delay> delays;
    collect_delays(survey, *wire->node, delays);
    for (const Block* block : wire->writers) {
      if (block->kind == Block::Kind::kContinuous) collect_delays(survey, *block->node, delays);
    }
    for (const Delay& delay : delays) {
      if (delay.constant() != 0.0) sites.push_back({delay.at});
    }
  }
  return sites;
}

Sites delayed_nonblocking(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  for (const Block& block : survey.circuit->blocks()) {
    for (const Write& write : block.writes) {
      if (write.delayed && write.kind == Write::Kind::kNonblocking &&
          block.kind != Block::Kind::kClocked && survey.influence.count(write.variable) != 0)
        sites.push_back(survey.site_of(write));
    }
  }
  return sites;
}

// Older Verilators run a `<=` of an `initial` block as `=`, and put off one that comes before the
// first wait of an `always` block until that wait is over.
Sites nonblocking_in_processes(const Survey& survey, Edits& edits) {
  Sites sites;
  std::set<std::size_t> done;
  for (const Block& block : survey.circuit->blocks()) {
    const auto write =
        std::find_if(block.writes.begin(), block.writes.end(),
                     [](const Write& each) { return each.kind == Write::Kind::kNonblocking; });
    const std::size_t keyword = survey.token_of(*block.node);
    if (block.kind != Block::Kind::kTimed || write == block.writes.end() || !block.events.empty() ||
        !done.insert(keyword).second)
      continue;
    const std::string& awake = survey.setting.awake;
    edits.replace(keyword, "always");
    edits.wrap(statement_at(survey.tokens, keyword + 1), fmt::format("begin wait ({});", awake),
               survey.tokens[keyword] == "initial" ? fmt::format("wait (!{}); end", awake) : "end");
    // Verilator crashes on that edit of a `fork`.
    const Span body = statement_at(survey.tokens, keyword + 1);
    sites.push_back(survey.site_of(*write, survey.tokens.find(body.begin, {"fork"}) >= body.end));
  }
  return sites;
}

}  // namespace lcdcheck
