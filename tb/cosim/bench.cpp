#include "tb/cosim/bench.h"

#include <algorithm>

#include "models/core/units.h"
#include "models/systemc/kernel_time.h"
#include "tb/cosim/interruption.h"

namespace lcdcheck {
namespace {

constexpr Time kLongestOpenRun = 10_s;
constexpr Time kSettlingCheck = 10_ms;
// As long as the screen is given to show something new.
constexpr Time kAnswerToInput = 500_ms;

void explain_halt(const LoadedDesign& design, Report& report) {
  report.aborted = design.halt() != Halt::kFinish;
  if (design.halt() == Halt::kFinish) {
    report.ending = "the design called $finish";
  } else if (design.halt() == Halt::kStop) {
    report.ending = "the design called $stop, $error or $fatal at " + design.halt_place();
  } else {
    report.ending = Interruption::cause();
  }
}

}  // namespace

Report simulate(LoadedDesign& design, const Stimulus& stimulus, std::optional<Time> duration,
                const CheckSetup& setup, Observer* observer) {
  ModuleShell module(setup, design.connections(), observer);
  Lookahead lookahead("design", design);
  lookahead.watch(design.bus_changed());
  for (std::size_t i = 0; i < stimulus.clocks.size(); ++i) {
    lookahead.clock(design.clock(i), stimulus.clocks[i].frequency);
  }

  const Time end = duration.value_or(kLongestOpenRun);
  const Time earliest_end =
      stimulus.changes.empty() ? Time() : stimulus.changes.back().time + kAnswerToInput;
  auto change = stimulus.changes.begin();
  bool settled = false;
  for (Time now; now < end && !settled && !design.finished(); now = kernel_now()) {
    for (; change != stimulus.changes.end() && change->time <= now; ++change) design.apply(*change);
    Time pause = std::min(end, kSettlingCheck * (now.ps() / kSettlingCheck.ps() + 1));
    if (change != stimulus.changes.end()) pause = std::min(pause, change->time);
    lookahead.run(pause - now);
    settled = !duration && module.has_settled() && pause >= earliest_end;
  }
  design.end(kernel_now());

  Report report;
  report.result = module.result();
  if (design.finished()) {
    explain_halt(design, report);
  } else if (settled) {
    report.ending = "the screen had shown nothing new for a while";
  } else {
    report.ending = duration ? "the time given with --for had passed"
                             : to_string(end) + " had passed, the most without --for";
  }
  if (change != stimulus.changes.end()) {
    report.notes.push_back("the run ended before the change of an input that was due at " +
                           to_string(change->time));
  }
  return report;
}

}  // namespace lcdcheck
