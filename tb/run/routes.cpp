#include "tb/run/routes.h"

#include <fmt/format.h>

#include <algorithm>
#include <exception>

#include "models/core/text.h"
#include "tb/design/cells/leaves.h"
#include "tb/design/cells/stubs.h"
#include "tb/engines/icarus/icarus_engine.h"
#include "tb/engines/verilator/verilator_engine.h"
#include "tb/run/cell_clocks.h"
#include "tb/run/citations/probes.h"
#include "tb/run/harness_search.h"
#include "tb/run/inner_signals.h"
#include "tb/run/memories.h"
#include "tb/run/module_reset.h"
#include "tb/run/plusargs.h"

namespace lcdcheck {
namespace {

Attachments attachments_of(const Harness& harness, const Insides& insides) {
  Attachments attachments;
  for (const auto& [signal, output] : insides.open_outputs) {
    if (harness.inner.count(signal) != 0) attachments.driven.insert(output.name);
  }
  for (const std::size_t signal : harness.watched())
    attachments.pins.push_back(harness.path_of(signal));
  for (const std::size_t port : harness.tapped())
    attachments.tapped.push_back(harness.path_of(port));
  for (const Stimulus::Clock& clock : harness.stimulus.clocks) {
    if (harness.signal_at(clock.bit.port).width() == 1)
      attachments.clocks.push_back(harness.path_of(clock.bit.port));
  }
  return attachments;
}

/// What the harness reads or fills within the design, besides the pins and the host's taps.
Words inner_paths_of(const Harness& harness) {
  Words paths;
  for (const auto& [net, signals] : harness.inner) {
    for (const std::size_t signal : signals) paths.push_back(harness.path_of(signal));
  }
  for (const Harness::Load& load : harness.loads)
    paths.push_back(load.array.path.substr(load.array.path.find('.') + 1));
  return paths;
}

/// A random start is drawn register by register, so it changes if one is left out. And any of
/// Verilator's options may be one that shows a register, starts it at random, or asks for warnings
/// that come only of code that runs.
bool may_prune(const Job& job) {
  for (const std::string& word : job.sources.verilator_arguments) {
    if (starts_with(word, "-W") && !starts_with(word, "-Wno-")) return false;
  }
  return !job.every_cycle && !job.internals && job.power_up.kind == PowerUp::Kind::kZero &&
         without_lint_options(job.sources).verilator_arguments.empty();
}

bool has_outputs(const TopModule& top) {
  return std::any_of(top.ports.begin(), top.ports.end(), [](const Signal& port) {
    return port.direction != Signal::Direction::kInput;
  });
}

/// Sees to the design's cells and stubs. `parser` may be null.
Insides look_inside(Reading& reading, FrontEnd& front_end, Parser* parser) {
  if (parser == nullptr) {
    require_no_need_of_a_circuit(reading.text, reading.design.top.name);
    return {};
  }
  const SourceText& text = reading.text;
  const std::string completed = parser->ask("true ports", text, [&](const Circuit& circuit) {
    const std::optional<SourceText> edited = with_true_ports(text, circuit);
    return edited ? edited->verilog() : "";
  });
  if (!completed.empty()) {
    reading.text = text.with(completed);
    reading.design = front_end.elaborate(text);
  }
  const auto look = [&](const Circuit& circuit) {
    require_supported_settings(circuit, text);
    return insides_of(reading.design, circuit, text);
  };
  return parser->ask("insides", text, look, reading.design);
}

bool makes_its_own_clock(const SourceText& text, Parser& parser) {
  return parser.ask("oscillator", text,
                    [&](const Circuit& circuit) { return has_an_oscillator(circuit, text); });
}

/// Fits the clocks and resets of `harness` to what only the circuit shows. Returns notes.
Words fit_stimulus(Harness& harness, const SourceText& text, Parser& parser,
                   const CheckSetup& setup) {
  struct Fitted {
    Words notes;
    Stimulus stimulus;
    decltype(Harness::inner) inner;
  };
  const auto fit = [&](const Circuit& circuit) {
    Harness copy = harness;
    Words notes = add_cell_clocks(copy, circuit, text, has_outputs(copy.design.top));
    notes = notes + hold_module_reset(copy, circuit, setup);
    return Fitted{notes, copy.stimulus, copy.inner};
  };
  const Fitted fitted = parser.ask("stimulus", text, fit, harness, reset_time_of(setup));
  harness.stimulus = fitted.stimulus;
  harness.inner = fitted.inner;
  return fitted.notes;
}

using MakeEngine = std::unique_ptr<Engine>(const Job&);

class Router {
 public:
  Router(const Job& job, const RunOptions& options, const CheckSetup& setup, const Program* program)
      : job_(job),
        options_(options),
        setup_(setup),
        program_(program),
        chip_(job.clocked && !options.as_simulated) {}

  /// What a design hides from synthesis may be its only model of a vendor's cell.
  std::unique_ptr<Prepared> prepare() try { return on_some_engine(); } catch (const Error&) {
    if (hidden_at_.empty()) throw;
    const std::exception_ptr first = std::current_exception();
    try {
      with_models_ = true;
      return on_some_engine();
    } catch (const Error&) {
      std::rethrow_exception(first);
    }
  }

 private:
  std::unique_ptr<Prepared> on_some_engine() {
    const bool needs_four_states = job_.power_up.kind == PowerUp::Kind::kUnknown;
    if (options_.engine == EngineKind::kVerilator && needs_four_states) {
      throw Error(
          "--power-up unknown needs four states, and Verilator has two; leave out --engine, or "
          "give --power-up random");
    }
    if (options_.engine == EngineKind::kIcarus || needs_four_states) return on(icarus_engine);
    try {
      return on(verilator_engine);
    } catch (const WrongEngine& refusal) {
      if (options_.engine == EngineKind::kAuto) return on_icarus_after(refusal);
      throw Error(fmt::format("{}\nhelp: without --engine, Icarus is tried next", refusal.what()));
    }
  }

  std::unique_ptr<Prepared> on_icarus_after(const WrongEngine& refusal) try {
    std::unique_ptr<Prepared> prepared = on(icarus_engine);
    prepared->built.notes.insert(prepared->built.notes.begin(),
                                 refusal.why() + ", so it ran on Icarus, which is slower");
    return prepared;
  } catch (const Error& error) {
    const std::string reason = error.what();
    const std::size_t second_line = reason.find('\n') + 1;
    throw Error(fmt::format("{}\nnote: Icarus was tried too. {}", refusal.what(),
                            reason.substr(0, reason.find('\n', second_line))));
  }

  std::unique_ptr<Prepared> on(MakeEngine* make_engine) {
    std::unique_ptr<Engine> engine = make_engine(job_);
    Setting setting = engine->setting();
    setting.chip = chip_;
    setting.top = job_.sources.top;
    setting.stood_in = instances_named_in(options_.stimulus);
    Pass pass(setting);
    Reading reading = read(*engine, pass);
    // A top with a clock and no outputs is a testbench.
    const bool is_a_testbench = !has_outputs(reading.design.top);
    if (chip_ && is_a_testbench) {
      chip_ = false;
      return on(make_engine);
    }

    Words notes;
    std::unique_ptr<Parser> borrowed =
        engine->parser() == nullptr ? parser_for(reading.text, pass, notes) : nullptr;
    Parser* parser = borrowed ? borrowed.get() : engine->parser();
    if (!job_.clocked && !is_a_testbench && parser != nullptr &&
        makes_its_own_clock(reading.text, *parser)) {
      job_.clocked = true;
      chip_ = !options_.as_simulated;
      return on(make_engine);
    }
    const Insides insides = look_inside(reading, engine->front_end(), parser);

    auto prepared = std::make_unique<Prepared>();
    make_harness(std::move(reading.design), insides, job_, options_, setup_, program_, *prepared);
    notes = add_loads(options_.loads, prepared->harness, job_.memory_files) +
            notes_on_plusargs(job_.sources.plusargs, reading.text.tokens()) + notes;
    if (parser != nullptr) notes = notes + fit(reading.text, *parser, *prepared);
    prepared->verilog = reading.text;
    if (job_.probes != nullptr) reading.text = with_probes(reading.text, *job_.probes);
    Attachments attachments = attachments_of(prepared->harness, insides);
    if (setting.verilator != 0 && may_prune(job_))
      attachments.also_read = inner_paths_of(prepared->harness);
    pass.mend_circuit(reading.text, parser, attachments);

    prepared->built = engine->build(reading.text, prepared->harness, pass);
    prepared->built.notes = pass.notes() + notes + prepared->built.notes;
    prepared->hides_unknown_levels = pass.hides_unknown_levels();
    prepared->engine = std::move(engine);
    prepared->parser = parser;
    prepared->borrowed_parser = std::move(borrowed);
    return prepared;
  }

  /// Fits the harness to what only the circuit shows. Returns notes.
  Words fit(const SourceText& text, Parser& parser, Prepared& prepared) const {
    Harness& harness = prepared.harness;
    Words notes = fit_stimulus(harness, text, parser, setup_);
    notes = notes + check_memories(text, parser, harness, job_.memory_files);
    prepared.hint_on_loading = hint_on_loading(text, parser, harness);
    return notes;
  }

  Reading read(Engine& engine, Pass& pass) {
    if (with_models_) pass.add("simulation-model", hidden_at_);
    const auto remember = [&] {
      for (const Occurrence& each : pass.occurrences()) {
        if (each.construct->stage == Construct::Stage::kSynthesisView) hidden_at_ = each.place;
      }
    };
    try {
      Reading reading =
          read_design(job_.sources, job_.names, chip_ && !with_models_, engine.front_end(), pass);
      remember();
      return reading;
    } catch (const Error&) {
      remember();
      throw;
    }
  }

  /// Null if Verilator is missing, or cannot read the design.
  std::unique_ptr<Parser> parser_for(SourceText& text, Pass& pass, Words& notes) const try {
    std::unique_ptr<Parser> parser = verilator_parser(job_);
    try {
      parser->parse(text);
    } catch (const WrongEngine&) {
      pass.mend_text(text, true);
      parser->parse(text);
    }
    return parser;
  } catch (const Error&) {
    if (chip_) {
      notes.emplace_back(
          "without Verilator's reading of the design, races and short sensitivity lists could not "
          "be looked for; the verdict is on the simulation, as with --as-simulated");
    }
    return nullptr;
  }

  Job job_;  ///< It becomes clocked if the design has an oscillator.
  const RunOptions& options_;
  const CheckSetup& setup_;
  const Program* program_;
  bool chip_;
  std::string hidden_at_;  ///< A place at which synthesis and a simulator read different things.
  bool with_models_ = false;
};

}  // namespace

// An engine knows the design's enable of each DB pin, whether or not a port shows it.
Wiring Prepared::wiring() const {
  Wiring wiring = harness.pins.wiring;
  wiring.with_host = harness.host.has_value();
  if (!wiring.has(Pin::kDb7) || !built.sees_drive) return wiring;
  wiring.connected |= set_of(Pin::kDbOe);
  if (wiring.has(Pin::kDb0)) wiring.connected |= set_of(Pin::kDbOeLow);
  return wiring;
}

RunLength Prepared::length(std::optional<Time> duration) const {
  const Stimulus& stimulus = harness.stimulus;
  RunLength length{duration};
  if (!stimulus.changes.empty()) length.last_input = stimulus.changes.back().time;
  for (const Stimulus::Clock& clock : stimulus.clocks) length.clocks.push_back(clock.frequency);
  return length;
}

void make_harness(Design design, const Insides& insides, const Job& job, const RunOptions& options,
                  const CheckSetup& setup, const Program* program, Prepared& prepared) {
  Harness& harness = prepared.harness =
      harness_for(std::move(design), options, setup.profile, insides);
  if (program != nullptr) {
    program->attach(
        prepared.host.emplace(harness.design.top, harness.pins, harness.stimulus, options.pins));
    harness.host = prepared.host->taps();
  }
  hold_defaults(job.defaults, harness.design.top, harness.pins, harness.stimulus);
}

std::unique_ptr<Prepared> prepare_verilog(const Job& job, const RunOptions& options,
                                          const CheckSetup& setup, const Program* program) {
  return Router(job, options, setup, program).prepare();
}

}  // namespace lcdcheck
