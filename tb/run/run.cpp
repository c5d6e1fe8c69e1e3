#include "tb/run/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "models/core/text.h"
#include "models/core/units.h"
#include "tb/causes/causes.h"
#include "tb/host/processor.h"
#include "tb/os/files.h"
#include "tb/os/interruption.h"
#include "tb/os/process.h"
#include "tb/os/progress.h"
#include "tb/pins/rewiring_options.h"
#include "tb/rig/input_hints.h"
#include "tb/run/citations/citations.h"
#include "tb/run/languages.h"
#include "tb/run/read_window/read_window.h"
#include "tb/run/selection/selection.h"
#include "tb/run/trials/trials.h"

namespace lcdcheck {
namespace {

using Notes = std::vector<std::string>;

Notes notes_on(const Harness& harness, const Built& built, const Module& module,
               const Result& result) {
  Notes notes;
  const bool has_read = std::any_of(result.rules.begin(), result.rules.end(), [](const auto& rule) {
    return (rule.rule == Rule::kTddr || rule.rule == Rule::kTacc) && rule.checks > 0;
  });
  if (has_read && !harness.pins.wiring.backpack() && !harness.has_input() &&
      !harness.is_two_way(harness.pins[Pin::kDb7])) {
    notes.emplace_back(
        "the master reads, but DB only leads out of it, so the data reached nothing; name its "
        "input with --pin db_in=SIGNAL");
  }
  if (module.saw_sda_high_against_pull() && !harness.shows_drive_of(Pin::kSda) &&
      !is_wired_to_signal(harness.pins.input_of(Pin::kSda))) {
    notes.emplace_back(
        "SDA is a plain output that is 1 while the expander acknowledges, so its pad was taken to "
        "be open drain; if it is not, the two fight: make the port an inout, and drive Z for a 1");
  }
  if (built.ignores_delays) {
    notes.emplace_back(
        "the design's # delays were ignored; end the command with '-- --timing' to keep them");
  }
  if (harness.has_input() && !harness.has_enable()) {
    notes.emplace_back(
        "with no db_oe the master is taken to release DB for each read, so contention is "
        "unchecked; map it with --pin db_oe=SIGNAL");
  }
  return notes + built.notes;
}

void explain(const Stop& stop, const Rig& rig, const Stimulus& stimulus, Report& report) {
  report.aborted = stop.cause != Stop::Cause::kOver && stop.cause != Stop::Cause::kFinish;
  switch (stop.cause) {
    case Stop::Cause::kOver:
      report.ending = rig.ending();
      break;
    case Stop::Cause::kFinish:
      report.ending = "the design called $finish";
      break;
    case Stop::Cause::kStop:
      report.ending = "the design called $stop, $error or $fatal at " + stop.detail;
      break;
    case Stop::Cause::kInterruption:
      report.ending = Interruption::cause();
      break;
    case Stop::Cause::kCrash:
      report.ending = "the simulator ended too soon (" + stop.detail + ")";
      break;
  }
  const auto missed = std::find_if(stimulus.changes.begin(), stimulus.changes.end(),
                                   [&](const auto& change) { return change.time >= stop.time; });
  if (missed != stimulus.changes.end() && missed->time > Time()) {
    report.notes.push_back("the run ended before the change of an input that was due at " +
                           to_string(missed->time));
  }
}

/// Empty unless the top has a slave port that nothing drives.
std::string note_on_idle_port(const Harness& harness) {
  for (const SlavePort& port : slave_ports_of(harness.design.top, harness.pins)) {
    const auto is_driven = [&](const std::optional<PortLine>& line) {
      return line && harness.stimulus.drives(line->bits);
    };
    if (std::any_of(port.lines.begin(), port.lines.end(), is_driven)) continue;
    return fmt::format("nothing drives the top's {} slave port: give --host a script or a C driver",
                       port.protocol->name);
  }
  return "";
}

void add_hosts_part(const Processor& host, const HostWiring& wiring, const Stop& stop,
                    Report& report) {
  report.pins = report.pins + wiring.summary();
  report.notes = report.notes + wiring.notes();
  for (const Finding& finding : report.result.findings) {
    report.host_accesses.push_back(host.log().accesses_at(finding.time));
  }
  const std::optional<Processor::Trouble> trouble = host.trouble(stop.time);
  if (!trouble) return;
  const bool ended_it = host.state() == Host::State::kFailed && stop.cause == Stop::Cause::kOver;
  report.ending = ended_it ? trouble->what : report.ending + ", and " + trouble->what;
  report.aborted = true;
  if (!trouble->cure.empty() && stop.cause != Stop::Cause::kInterruption)
    report.notes.push_back(trouble->cure);
}

void keep_log_of(const DesignOutput& output, const Cache& cache, Report& report) {
  if (output.all_shown()) return;
  report.notes.push_back(fmt::format("the {} printed {} lines: see {}", output.speaker(),
                                     output.lines(),
                                     cache.keep(output.speaker() + ".log", output.log())));
}

/// `trials` may be null.
Notes notes_on_inputs(const Report& report, const InputHints& hints, const Trials* trials) {
  const RuleResult& activity = report.result[Rule::kNoActivity];
  if (report.aborted || report.result.passed()) trials = nullptr;
  if (activity.violations == 0)
    return trials != nullptr ? trials->on_reset(report.result) : Notes{};
  const Trials::Advice advice = trials != nullptr ? trials->on_silence() : Trials::Advice{};
  if (advice.is_a_cure) return advice.notes;
  return (advice.notes.empty() ? hints.on_reset_levels() : advice.notes) +
         hints.on_other_inputs(advice.set_in_vain);
}

Stop simulate_with_progress(Simulation& simulation, Rig& rig) {
  const Progress::Simulation progress(rig.end(), !rig.length().duration,
                                      [&] { return rig.module().transfers_so_far(); });
  return simulation.simulate(rig);
}

/// `program` and `observer` may be null.
Report run_job(const Job& job, const Selection& selection, Program* program,
               const RunOptions& options, CheckSetup setup, Observer* observer) {
  const std::unique_ptr<Prepared> prepared = prepare(job, options, setup, program);
  const Harness& harness = prepared->harness;
  const Stimulus& stimulus = harness.stimulus;
  const Built& built = prepared->built;
  const InputHints hints(harness.design.top, stimulus, harness.pins, selection.unread_ports);
  if (stimulus.clocks.empty() && !built.has_delays)
    throw hints.missing_clock(selection.is_a_project);

  setup.wiring = prepared->wiring();
  const Rerun rerun(job, options, setup, *prepared, program);
  Standby standby;
  const Citations citations(rerun, standby);
  ReadWindow read_window(rerun, setup, standby);
  // A host's program says for itself why it got nowhere.
  std::optional<Trials> trials;
  if (program == nullptr) trials.emplace(rerun, options, standby);
  standby.start();

  Rig rig(setup, observer, prepared->length(options.duration));
  if (!built.sees_drive) rig.withhold_pass(Rule::kContention);
  if (prepared->hides_unknown_levels) rig.withhold_pass(Rule::kUnknownLevel);
  std::optional<Processor> host;
  if (program != nullptr) rig.attach(host.emplace(*program, *prepared->host, rig, observer));
  rig.on_look([&](Time now) { read_window.follow(now, rig.module().reads_before(now)); });
  Stop stop = simulate_with_progress(*prepared->engine, rig);
  if (stop.cause == Stop::Cause::kInterruption && Interruption::timed_out() &&
      rig.end_early(Interruption::cause())) {
    stop.cause = Stop::Cause::kOver;
  }

  Report report{rig.result(stop.time), harness.design.top.name, harness.pins.summary};
  if (read_window.check(report.result, rig.module())) report.result = rig.result(stop.time);
  if (!report.result.passed())
    report.citations = citations.of(report.result, host ? &*host : nullptr);
  report.causes = causes_of(report.result, [&](const Rewiring& rewiring) {
    std::vector<Signal> signals = harness.design.top.ports;
    for (const Net& net : harness.design.nets) signals.push_back(net.signal);
    return options_for(rewiring, harness.pins, signals);
  });
  if (!stimulus.clocks.empty()) report.clock = stimulus.clocks.front().frequency;
  report.notes = harness.pins.notes + hints.for_any_run() +
                 notes_on(harness, built, rig.module(), report.result) + job.memory_files.notes() +
                 rig.notes(stop.time);
  if (rig.module().saw_watched_pin_low()) report.notes.push_back(harness.pins.note_if_switched);
  explain(stop, rig, stimulus, report);
  if (host) {
    add_hosts_part(*host, *prepared->host, stop, report);
  } else if (const std::string idle_port = note_on_idle_port(harness); !idle_port.empty()) {
    report.notes.push_back(idle_port);
    return report;
  }
  if (report.result[Rule::kNoActivity].violations > 0 && !prepared->hint_on_loading.empty())
    report.notes.push_back(prepared->hint_on_loading);
  report.notes = report.notes + notes_on_inputs(report, hints, trials ? &*trials : nullptr);
  return report;
}

/// As the user named them.
Notes files_of(const PlainSources& sources, const RunOptions& options, const SourceNames& names) {
  Notes files;
  for (const auto* kind : {&sources.files, &sources.vhdl_files, &sources.library_files,
                           &sources.core_files, &sources.foreign_files, &options.host}) {
    for (const std::filesystem::path& file : *kind) {
      files.push_back(names.portable(names.restored(file.string())));
    }
  }
  for (const LoadOption& load : options.loads) files.push_back(load.file.string());
  return files;
}

Report run_sources(const Selection& selection, const RunOptions& options, CheckSetup setup,
                   Observer* observer, const std::filesystem::path& work, SourceNames& names) {
  const PlainSources& sources = selection.sources;
  const Cache cache = Cache::of_user();
  MemoryFiles memory_files(sources);
  memory_files.share_copies_with(names);
  DesignOutput output(std::cerr, names, "design");
  DesignOutput hosts_output(std::cerr, names, "host");
  const auto print = [&](std::string_view text) { hosts_output.write(text); };
  const std::unique_ptr<Program> program =
      options.host.empty() ? nullptr : load_program(options.host, sources, cache, print);
  Job job{sources,
          !options.stimulus.clocks.empty(),
          options.power_up,
          {},
          cache,
          work,
          names,
          memory_files,
          output};
  job.every_cycle = options.every_cycle;
  std::optional<Temporary> internals;
  if (options.internals) {
    job.internals = {internals.emplace(Temporary::Kind::kFile).path(), options.internals->first,
                     options.internals->second};
  }

  Report report = run_job(job, selection, program.get(), options, std::move(setup), observer);
  report.sources = files_of(sources, options, names);
  keep_log_of(output, cache, report);
  hosts_output.finish();
  keep_log_of(hosts_output, cache, report);
  if (internals && !std::filesystem::is_empty(internals->path())) {
    report.internals = internals->release();
  } else if (internals) {
    report.notes.emplace_back("the run ended before the window for the design's own signals");
  }
  return report;
}

}  // namespace

Report cosimulate(RunOptions options, CheckSetup setup, Observer* observer) {
  const Interruption interruption(options.timeout);
  Progress::begin("reading the design");
  const Temporary work(Temporary::Kind::kFolder);
  SourceNames names(work.path());
  const Selection selection = select_design(options, setup.profile, work.path(), names);
  options.stimulus = selection.stimulus;
  try {
    Report report = run_sources(selection, options, std::move(setup), observer, work.path(), names);
    report.notes = selection.notes + report.notes;
    for (const auto& [module, flaw] : selection.flaws) report.notes.push_back(flaw);
    return report;
  } catch (const Error& error) {
    throw selection.explained(error);
  }
}

}  // namespace lcdcheck
