#include "tb/engines/verilator/verilator_engine.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "models/core/text.h"
#include "models/systemc/kernel_time.h"
#include "tb/engines/verilator/compiler.h"
#include "tb/engines/verilator/design_gauge.h"
#include "tb/engines/verilator/loaded_design.h"
#include "tb/engines/verilator/program/log.h"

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

/// Verilator has 0 on an output that nothing drives, so `unknown-level` cannot see it float.
Words notes_on_undriven_pins(const Verilated& design, const Harness& harness) {
  std::set<std::string> undriven;
  for (const std::string& warning : design.lint) {
    for (const std::string& name : each_after(warning, " not driven: '", '\''))
      undriven.insert(name);
  }
  Words notes;
  for (const PinSource& pin : harness.pins.pins) {
    if (!is_wired_to_signal(pin)) continue;
    const std::string& name = harness.signal_at(pin.signal).name;
    if (undriven.erase(name) == 0) continue;
    notes.push_back("some or all of " + in_quotes(name) +
                    " is never assigned; it was taken as 0, but may float on a board");
  }
  return notes;
}

class VerilatorEngine : public Engine {
 public:
  explicit VerilatorEngine(const Job& job) : job_(job), translator_(job) {}

  Design elaborate() override { return translator_.elaborate(); }

  Built build(const Harness& harness) override {
    stimulus_ = &harness.stimulus;
    design_ = translator_.translate(harness);

    Built built{design_.has_delays, design_.ignores_delays, design_.wrapper.shows_drive,
                design_.sees_z, notes_on_undriven_pins(design_, harness)};
    if (!built.sees_floating) {
      built.notes.emplace_back(
          "a procedure assigns Z, which Verilator can only take as 0 (as with --bbox-unsup), so "
          "contention and unknown-level are unchecked; \"assign db = enable ? data : 'bz;\" works, "
          "and "
          "so does --engine icarus");
    } else if (!built.sees_drive && !harness.has_input()) {
      built.notes.emplace_back(
          "on this net Verilator cannot tell the master's drive from the module's, so contention "
          "is "
          "unchecked; --engine icarus checks it");
    }
    if (!design_.lint.empty()) built.notes.push_back(keep_lint(design_.lint, job_.cache));
    return built;
  }

  Stop simulate(Rig& rig) override {
    const Stimulus& stimulus = *stimulus_;
    LoadedDesign design(compile(design_, job_.sources, job_.cache), job_, rig.wiring(), stimulus,
                        design_.has_delays);
    const ModuleShell module(rig.module(), design.channels());
    Lookahead lookahead("design", design);
    lookahead.watch(design.bus_changed());
    for (std::size_t i = 0; i < stimulus.clocks.size(); ++i) {
      lookahead.clock(design.clock(i), stimulus.clocks[i].frequency);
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
  const Job& job_;
  Translator translator_;
  const Stimulus* stimulus_ = nullptr;
  Verilated design_;
};

}  // namespace

std::unique_ptr<Engine> verilator_engine(const Job& job) {
  return std::make_unique<VerilatorEngine>(job);
}

}  // namespace lcdcheck
