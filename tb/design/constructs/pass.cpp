#include "tb/design/constructs/pass.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "models/core/text.h"
#include "tb/design/cells/library.h"
#include "tb/design/circuit/dependence.h"
#include "tb/design/constructs/pruning.h"
#include "tb/os/tool.h"
#include "tb/project/file_kinds.h"

namespace lcdcheck {
namespace {

using Route = Construct::Route;
using Stage = Construct::Stage;

Variables variables_at(const std::vector<std::string>& paths, const Circuit& circuit) {
  Variables found;
  for (const std::string& path : paths) {
    if (const Variable* variable = circuit.top().variable_at(path)) found.insert(variable);
  }
  return found;
}

/// The variables at `paths`, with those that edits have put beside them. Nothing if one is missing.
std::optional<Variables> with_twins(const Words& paths, const Circuit& circuit) {
  Variables found;
  for (const std::string& path : paths) {
    const Variable* variable = circuit.top().variable_at(path);
    if (variable == nullptr) return std::nullopt;
    for (const auto& [name, beside] : variable->scope->variables) {
      if (original_of(beside->name()) == original_of(variable->name())) found.insert(beside);
    }
  }
  return found;
}

/// An Occurrence, as another run can take it.
struct Listed {
  std::string id;
  std::string place;
  std::string name;
  std::size_t others;
  std::string more_cure;
};

}  // namespace

std::string Occurrence::what() const {
  const std::string more = others == 0 ? "" : fmt::format(" (and {} more like it)", others);
  return fmt::format(fmt::runtime(construct->what), in_quotes(name)) + more;
}

std::string Occurrence::line() const { return printable(place) + ": " + what(); }

/// The texts that `work` makes. What it finds on the way is remembered with them.
template <class Work>
Words Pass::recall(const Memo& memo, Work work) {
  const std::size_t known = occurrences_.size();
  auto [texts, found] = memo.about("pass", setting_, only_look_).recall([&] {
    std::pair<Words, std::vector<Listed>> answer{work(), {}};
    for (std::size_t i = known; i < occurrences_.size(); ++i) {
      const auto& [construct, place, name, others, more_cure] = occurrences_[i];
      answer.second.push_back({std::string(construct->id), place, name, others, more_cure});
    }
    return answer;
  });
  occurrences_.resize(known);
  for (const auto& [id, place, name, others, more_cure] : found)
    occurrences_.push_back({&construct_called(id), place, name, others, more_cure});
  return std::move(texts);
}

void Pass::mend_text(SourceText& text, bool refused, const Memo& memo) {
  const Words texts = recall(memo.about("text", text.digest(), refused), [&] {
    search_text(text, refused);
    return Words{text.verilog()};
  });
  text = text.with(texts.front());
}

void Pass::mend_circuit(SourceText& text, Parser* parser, const Attachments& attachments) {
  const Memo memo = parser != nullptr ? parser->memo() : Memo();
  const Words texts = recall(memo.about("circuit", text.digest(), attachments), [&] {
    std::string last = search_circuit(text, parser, attachments);
    return Words{text.verilog(), std::move(last)};
  });
  surveyed_ = text.with(texts.front());
  text = surveyed_->with(texts.back());
}

void Pass::search_text(SourceText& text, bool refused) {
  for (const Construct& construct : constructs()) {
    if (construct.stage != Stage::kText && (construct.stage != Stage::kRefusedText || !refused))
      continue;
    Edits edits(text.tokens());
    search(construct, {setting_, text}, edits);
    if (!edits.empty()) text = text.edited(edits);
  }
}

std::string Pass::search_circuit(SourceText& text, Parser* parser, const Attachments& attachments) {
  std::optional<Survey> survey(survey_of(text, parser, attachments));
  for (const Construct& construct : constructs()) {
    if (construct.stage != Stage::kCircuit || parser == nullptr) continue;
    Edits edits(text.tokens());
    search(construct, *survey, edits);
    if (edits.empty()) continue;
    SourceText before = std::exchange(text, text.edited(edits));
    try {
      parser->parse(text);
    } catch (const Error&) {
      // The edit has met a form that it was not made for, unless the parser fails without it too.
      parser->parse(text = std::move(before));
      refuse(has(construct.id) ? occurrences_.back()
                               : Occurrence{&construct, text.place_of(edits.first())});
    }
    survey.emplace(survey_of(text, parser, attachments));
  }
  Edits edits(text.tokens());
  for (const Construct& construct : constructs()) {
    if (construct.stage == Stage::kLast) search(construct, *survey, edits);
  }
  // In a race, what wins may depend on what else there is to run.
  if (attachments.also_read && parser != nullptr && !has("open-race")) {
    const Words paths = attachments.pins + attachments.tapped + *attachments.also_read;
    if (const auto ends = with_twins(paths, *survey->circuit)) prune(*survey, *ends, edits);
  }
  return edits.applied();
}

Survey Pass::survey_of(const SourceText& text, Parser* parser,
                       const Attachments& attachments) const {
  Survey survey{setting_, text};
  if (parser == nullptr) return survey;
  survey.circuit = &parser->parse(text);
  survey.clocks = variables_at(attachments.clocks, *survey.circuit);
  const Variables& pins = survey.pins = variables_at(attachments.pins, *survey.circuit);
  survey.data = upstream_of(pins, [](const Block&, const Write& write) { return write.carried; });
  Variables ends = variables_at(attachments.tapped, *survey.circuit);
  ends.insert(pins.begin(), pins.end());
  survey.influence = influence_on(ends);
  survey.driven = attachments.driven;
  return survey;
}

void Pass::search(const Construct& construct, const Survey& survey, Edits& edits) {
  if (!construct.applies_to(setting_)) return;
  Sites sites = construct.search(survey, edits);
  if (!sites.empty() && survey.circuit == nullptr && !setting_.top.empty()) {
    const std::set<std::string> used = survey.text.modules_under({setting_.top});
    const auto is_unused = [&](const Site& site) {
      const ModuleText* module = survey.text.module_at(site.at);
      return module != nullptr && used.count(module->name) == 0;
    };
    sites.erase(std::remove_if(sites.begin(), sites.end(), is_unused), sites.end());
  }
  // What has been mended in a cell's model, or in the Verilog for VHDL, is not the user's doing.
  if (construct.route == Route::kEdit || construct.route == Route::kNote) {
    const auto is_ours = [&](const Site& site) {
      return site.mended &&
             (is_in_a_cell(survey.text, site.at) || is_vhdl(survey.text.file_of(site.at)));
    };
    sites.erase(std::remove_if(sites.begin(), sites.end(), is_ours), sites.end());
  }
  if (sites.empty()) return;
  const Site& first =
      *std::min_element(sites.begin(), sites.end(), [](const Site& a, const Site& b) {
        return std::tie(a.mended, a.at) < std::tie(b.mended, b.at);
      });
  std::set<std::string> places;
  for (const Site& site : sites) {
    if (site.mended == first.mended) places.insert(survey.text.place_of(site.at));
  }
  occurrences_.push_back({&construct, survey.text.place_of(first.at), original_of(first.name),
                          places.size() - 1, first.more_cure});
  if (!first.mended || construct.route == Route::kIcarus || construct.route == Route::kNone) {
    refuse(occurrences_.back());
  }
}

void Pass::refuse(const Occurrence& occurrence) const {
  if (only_look_) return;
  const Construct& construct = *occurrence.construct;
  const std::string what = occurrence.line();
  if (construct.wrong_before != Construct::kEveryEngine && setting_.verilator != 0) {
    const std::string why = what + ", and this Verilator gets that wrong";
    throw WrongEngine(fmt::format("{}\nhelp: {}", why, construct.cure), why);
  }
  const bool chip = construct.judged == Construct::Judged::kAsAChip;
  throw Error(fmt::format(
      "{}; no verdict could be trusted\nhelp: {}{}{}", what, construct.cure, occurrence.more_cure,
      chip ? "; or give --as-simulated, to judge the simulation and not the chip" : ""));
}

void Pass::add(std::string_view id, std::string place, std::string name) {
  const Construct* construct = &construct_called(id);
  for (Occurrence& earlier : occurrences_) {
    if (earlier.construct != construct || construct->route == Route::kLeaveOut) continue;
    ++earlier.others;
    return;
  }
  occurrences_.push_back({construct, std::move(place), std::move(name)});
}

bool Pass::has(std::string_view id) const {
  return std::any_of(occurrences_.begin(), occurrences_.end(),
                     [&](const Occurrence& each) { return each.construct->id == id; });
}

bool Pass::hides_unknown_levels() const {
  return std::any_of(occurrences_.begin(), occurrences_.end(), [](const Occurrence& each) {
    return each.construct->route == Route::kUnchecked;
  });
}

Words Pass::verilator_options() const {
  Words options;
  for (const Occurrence& each : occurrences_)
    options = options + words_of(std::string(each.construct->options));
  return options;
}

std::vector<std::string> Pass::notes() const {
  std::vector<std::string> notes;
  for (const Occurrence& each : occurrences_) {
    if (!each.construct->done.empty())
      notes.push_back(fmt::format("{}, so {}", each.line(), each.construct->done));
  }
  return notes;
}

}  // namespace lcdcheck
