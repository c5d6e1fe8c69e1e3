#include "tb/engines/verilator/verilator_engine.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "models/core/text.h"
#include "models/systemc/kernel_time.h"
#include "models/systemc/module_target.h"
#include "tb/engines/verilator/compiler.h"
#include "tb/engines/verilator/design_gauge.h"
#include "tb/engines/verilator/generated_code.h"
#include "tb/engines/verilator/loaded_design.h"
#include "tb/engines/verilator/program/log.h"
#include "tb/os/progress.h"

namespace lcdcheck {
namespace {

std::string keep_lint(const Words& warnings, const Cache& cache) {
  std::set<std::string> kinds;
  for (const std::string& warning : warnings) {
    const Words kind = each_after(warning.substr(0, warning.find('\n')), "%Warning-", ':');
    if (!kind.empty()) kinds.insert(printable(kind.front()));
  }
  return fmt::format("Verilator gave {} warning{} ({}): see {}", warnings.size(),
                     warnings.size() == 1 ? "" : "s", listed({kinds.begin(), kinds.end()}, "and"),
                     cache.keep("verilator.log", fmt::to_string(fmt::join(warnings, ""))));
}

Words notes_on_unassigned(PinSet pins, const Harness& harness) {
  std::set<std::string> names;
  for (const Pin pin : pins_in(pins))
    names.insert(harness.signal_at(harness.pins[pin].signal).name);
  Words notes;
  for (const std::string& name : names) {
    notes.push_back("some or all of " + in_quotes(name) + " is never assigned, so it floats");
  }
  return notes;
}

Words options_for(const Job& job) {
  const bool random = job.power_up.kind == PowerUp::Kind::kRandom;
  return words_of("-O3 --x-assign 0 -Wno-ZERODLY -Wwarn-ASSIGNDLY -Wwarn-STMTDLY") +
         Words{job.clocked ? "--no-timing" : "--timing", "--x-initial", random ? "unique" : "0"};
}

class VerilatorEngine : public Engine {
 public:
  explicit VerilatorEngine(const Job& job)
      : job_(job),
        verilator_(job.sources, job.names, job.work, options_for(job), Memo(job.cache)) {}

  FrontEnd& front_end() override { return verilator_; }
  Parser* parser() override { return &verilator_; }
  Setting setting() const override {
    return {verilator_.installed().release, fmt::format("{}.awake", kWrapperModule)};
  }

  Built build(const SourceText& text, const Harness& harness, Pass& pass) override {
    stimulus_ = &harness.stimulus;
    Progress::begin("translating the design");
    design_ = translate(text, harness, verilator_, job_, pass);

    Built built{design_.has_delays, design_.ignores_delays, design_.wrapper.shows_drive,
                notes_on_unassigned(design_.wrapper.states.unassigned, harness)};
    if (!built.sees_drive && !harness.has_input()) {
      built.notes.emplace_back(
          "on this net Verilator cannot tell the master's drive from the module's, so contention "
          "is unchecked; --engine icarus checks it");
    }
    if (!design_.lint.empty()) built.notes.push_back(keep_lint(design_.lint, job_.cache));
    return built;
  }

  Stop simulate(Rig& rig) override {
    const Stimulus& stimulus = *stimulus_;
    Progress::begin("compiling the design");
    const std::filesystem::path compiled = compile(design_, job_.sources, job_.cache);
    // A DPI function prints past lcdcheck, and would write into the line.
    if (!job_.sources.foreign_files.empty()) Progress::withdraw();
    LoadedDesign design(compiled, job_, rig, stimulus, design_.has_delays);
    if (!job_.every_cycle && evaluates_only_the_root(design_.code))
      design.skip_with(design_.code, design_.headers);
    ModuleTarget lcd("lcd", rig.module(), rig.wiring(), design_.wrapper.states.pulled);
    design.lcd(lcd);
    Lookahead lookahead("lookahead", design);
    for (std::size_t i = 0; i < stimulus.clocks.size(); ++i) {
      const auto [parts, first, half] = stimulus.clocks[i].edges();
      lookahead.clock({&design.clock(i), first.ps, parts, half.ps, half.parts, first.parts});
    }

    DesignGauge gauge(design, job_, design_.has_plain_state);
    auto change = stimulus.changes.begin();
    const auto last = stimulus.changes.end();
    for (Time now; !design.finished() && !rig.is_over(now, gauge); now = kernel_now()) {
      for (; change != last && change->time <= now; ++change) design.apply(*change);
      lookahead.run(std::min(rig.next_look(), change != last ? change->time : Time::never()) - now);
    }
    return design.end(kernel_now());
  }

 private:
  Job job_;
  VerilatorParser verilator_;
  const Stimulus* stimulus_ = nullptr;
  Verilated design_;
};

}  // namespace

std::unique_ptr<Engine> verilator_engine(const Job& job) {
  return std::make_unique<VerilatorEngine>(job);
}

std::unique_ptr<Parser> verilator_parser(const Job& job) {
  // What Verilator cannot simulate need not keep it from reading the rest.
  return std::make_unique<VerilatorParser>(
      job.sources, job.names, job.work,
      options_for(job) + words_of("--bbox-unsup --bbox-sys -Wno-ASSIGNIN"), Memo(job.cache));
}

}  // namespace lcdcheck
