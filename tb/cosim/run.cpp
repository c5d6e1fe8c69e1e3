#include "tb/cosim/run.h"

#include <fmt/core.h>

#include <set>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/cosim/bench.h"
#include "tb/cosim/compiler.h"
#include "tb/cosim/files.h"
#include "tb/cosim/input_hints.h"
#include "tb/cosim/interruption.h"
#include "tb/cosim/verilator_log.h"

namespace lcdcheck {
namespace {

using Notes = std::vector<std::string>;

/// A design that is ready to be loaded.
struct Prepared {
  Wrapper wrapper;
  Stimulus stimulus;
  std::filesystem::path shared_object;
  bool has_delays;
  SourceNames names;
  Notes notes;
};

/// Returns where the log is. It is named for its text, so a note on it is the same in every run.
std::string keep_log(const std::string& name, const std::string& text, const Cache& cache) {
  const std::string entry = "log-" + digest_of(text + name).substr(0, 12);
  cache.get(entry, [&](const auto& folder) { write_whole(folder / name, text); });
  return cache.shown_as() + "/" + entry + "/" + name;
}

std::string keep_lint(const std::vector<std::string>& warnings, const Cache& cache) {
  std::string log;
  std::set<std::string> kinds;
  for (const std::string& warning : warnings) {
    log += warning;
    const Words kind = each_after(warning.substr(0, warning.find('\n')), "%Warning-", ':');
    if (!kind.empty()) kinds.insert(printable(kind.front()));
  }
  return fmt::format("Verilator gave {} warning{} ({}): see {}", warnings.size(),
                     warnings.size() == 1 ? "" : "s", listed({kinds.begin(), kinds.end()}, "and"),
                     keep_log("verilator.log", log, cache));
}

/// Verilator has 0 on an output that nothing drives, so `unknown-level` cannot see it float.
Notes notes_on_undriven_pins(const Verilated& design, const Wrapper& wrapper) {
  std::set<std::string> undriven;
  for (const std::string& warning : design.lint) {
    for (const std::string& name : each_after(warning, " not driven: '", '\''))
      undriven.insert(name);
  }
  Notes notes;
  for (const PinSource& pin : wrapper.pins.pins) {
    if (pin.kind != PinSource::Kind::kSignal) continue;
    const std::string& port = wrapper.top.ports[pin.signal].name;
    if (undriven.erase(port) == 0) continue;
    notes.push_back("some or all of " + in_quotes(port) +
                    " is never assigned; it was taken as 0, but may float on a board");
  }
  return notes;
}

Notes notes_on(const Verilated& design, const Wrapper& wrapper, const Cache& cache) {
  Notes notes = notes_on_undriven_pins(design, wrapper);
  if (design.ignores_delays) {
    notes.emplace_back(
        "the design's # delays were ignored; end the command with '-- --timing' to keep them");
  }
  if (!wrapper.sees_z) {
    notes.emplace_back(
        "a procedure assigns Z, which Verilator can only take as 0 (as with --bbox-unsup), so "
        "contention and unknown-level are unchecked; \"assign db = enable ? data : 'bz;\" works");
  } else if (!wrapper.shows_drive()) {
    notes.emplace_back(
        "with no db_oe the master is taken to release DB for each read, so contention is "
        "unchecked; map it with --pin db_oe=SIGNAL");
  }
  if (!design.lint.empty()) notes.push_back(keep_lint(design.lint, cache));
  return notes;
}

Prepared prepare(const RunOptions& options, const Profile& profile, const Cache& cache) {
  const Temporary work(Temporary::Kind::kFolder);
  Verilator verilator(options, work.path());
  Wrapper wrapper;
  wrapper.top = verilator.find_top();
  const Stimulus stimulus = stimulus_for(options, wrapper.top);
  wrapper.pins =
      map_pins(wrapper.top.ports, profile, options.pins, "module " + in_quotes(wrapper.top.name));
  for (const Stimulus::Clock& clock : stimulus.clocks) wrapper.clocks.push_back(clock.bit);
  wrapper.inputs = stimulus.inputs;

  const Verilated design = verilator.translate(wrapper);
  const InputHints hints(wrapper.top, stimulus, wrapper.pins);
  if (stimulus.clocks.empty() && !design.has_delays) throw hints.missing_clock();

  return {wrapper,
          stimulus,
          compile(design, glue_of(wrapper), cache),
          design.has_delays,
          verilator.names(),
          wrapper.pins.notes + hints.for_any_run() + notes_on(design, wrapper, cache)};
}

// The wrapper knows the design's enable of each DB pin, whether or not a port shows it.
Wiring wiring_of(const Wrapper& wrapper) {
  Wiring wiring = wrapper.pins.wiring;
  if (wiring.serial() || !wrapper.shows_drive()) return wiring;
  wiring.connected |= set_of(Pin::kDbOe);
  if (!wiring.four_wires()) wiring.connected |= set_of(Pin::kDbOeLow);
  return wiring;
}

// A pass would rest on what the wrapper had to assume. A violation stands.
void withdraw_blind_passes(const Wrapper& wrapper, Result& result) {
  for (RuleResult& rule : result.rules) {
    const bool blind = (rule.rule == Rule::kContention && !wrapper.shows_drive()) ||
                       (rule.rule == Rule::kUnknownLevel && !wrapper.sees_z);
    if (blind && rule.status == Status::kPass) rule = {rule.rule, rule.severity};
  }
}

}  // namespace

Report cosimulate(const RunOptions& options, CheckSetup setup, Observer* observer) {
  const Interruption interruption(options.timeout);
  const Cache cache = Cache::of_user();
  const Prepared prepared = prepare(options, setup.profile, cache);
  const Wrapper& wrapper = prepared.wrapper;
  const Stimulus& stimulus = prepared.stimulus;
  setup.wiring = wiring_of(wrapper);

  std::optional<Temporary> internals;
  std::optional<LoadedDesign::Trace> trace;
  if (options.internals) {
    trace = {internals.emplace(Temporary::Kind::kFile).path(), options.internals->first,
             options.internals->second};
  }
  LoadedDesign design(prepared.shared_object, setup.wiring, stimulus, prepared.has_delays,
                      prepared.names, MemoryFiles(options), trace);
  Report report = simulate(design, stimulus, options.duration, setup, observer);
  withdraw_blind_passes(wrapper, report.result);

  report.subject = wrapper.top.name;
  report.pins = wrapper.pins.summary;
  if (!stimulus.clocks.empty()) report.clock = stimulus.clocks.front().frequency;
  report.notes = prepared.notes + design.memory_files().notes() + report.notes;
  if (report.result[Rule::kNoActivity].violations > 0) {
    report.notes = report.notes + InputHints(wrapper.top, stimulus, wrapper.pins).for_no_activity();
  }
  if (const DesignOutput& output = design.output(); !output.all_shown()) {
    report.notes.push_back(fmt::format("the design printed {} lines: see {}", output.lines(),
                                       keep_log("design.log", output.log(), cache)));
  }
  if (internals && !std::filesystem::is_empty(internals->path())) {
    report.internals = internals->release();
  } else if (internals) {
    report.notes.emplace_back("the run ended before the window for the design's own signals");
  }
  return report;
}

}  // namespace lcdcheck
