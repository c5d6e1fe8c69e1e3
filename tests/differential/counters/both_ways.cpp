#include "tests/differential/counters/both_ways.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "lcdcheck/time.h"
#include "tests/differential/pin_changes.h"
#include "tests/support/process.h"

namespace lcdcheck::counters {
namespace {

constexpr std::int64_t kCyclesBeforeSkipping = 16'384;

struct Run {
  Exit exit;
  std::string report{};  ///< Empty if there is none.
  std::string rules{};
  std::string dump{};
  PinChanges changes{};
  std::int64_t end_ps = 0;
  std::int64_t clock_hz = 0;
  std::string ending{};

  bool had_nothing_to_do() const { return ending.find("nothing new") != std::string::npos; }
};

/// A log is named by its contents, and Verilator sees more of a design with --every-cycle.
std::string without_names_of_logs(std::string text) {
  for (std::size_t at = 0; (at = text.find("/log-", at)) != std::string::npos;)
    text.erase(at, text.find('/', at + 1) - at);
  return text;
}

Run run_script(const ScratchFolder& folder, int number, const char* option) {
  Run run{run_in(folder.path(), fmt::format("rm -rf out; sh {}.sh {}", number, option))};
  if (!std::filesystem::exists(folder / "out/report.json")) return run;
  run.exit.output = without_names_of_logs(run.exit.output);
  run.report = without_names_of_logs(contents_of(folder / "out/report.json"));
  run.dump = contents_of(folder / "out/bus.vcd");
  run.changes = changes_dumped(folder / "out/bus.vcd");
  const nlohmann::json report = nlohmann::json::parse(run.report);
  run.rules = report.at("rules").dump();
  const nlohmann::json& facts = report.at("run");
  run.end_ps = facts.at("end_ps");
  run.clock_hz = facts.at("clock_hz");
  run.ending = facts.value("ending", "");
  return run;
}

/// Why `run` says nothing of skipping, if so.
std::string flaw_of(const Run& run) {
  const bool on_verilator = run.exit.output.find("ran on Icarus") == std::string::npos &&
                            run.exit.output.find("ran on GHDL") == std::string::npos;
  if (!run.report.empty() && on_verilator) return "";
  return fmt::format("it did not run on Verilator. Exit status {}:\n{}", run.exit.status,
                     run.exit.output);
}

/// A run that had nothing new to do speaks for all time.
PinChanges changes_within(const Run& run, const Run& other) {
  if (other.had_nothing_to_do() || other.end_ps >= run.end_ps) return run.changes;
  return {run.changes.begin(), run.changes.lower_bound(other.end_ps)};
}

std::string difference_between(const Run& skipping, const Run& plain) {
  std::string change =
      first_differing_change(changes_within(skipping, plain), changes_within(plain, skipping));
  if (!change.empty()) return change;
  if (skipping.exit.status != plain.exit.status) return "the exit statuses differ";
  if (skipping.had_nothing_to_do() &&
      (skipping.end_ps < plain.end_ps || !plain.had_nothing_to_do()))
    return skipping.rules != plain.rules ? "the rules' results differ" : "";
  if (skipping.report != plain.report) return "the two report.json differ";
  if (skipping.dump != plain.dump) return "the two bus.vcd differ";
  return skipping.exit.output != plain.exit.output ? "the terminal's reports differ" : "";
}

}  // namespace

Outcome run_both_ways(const Batch& batch, int number, const std::string& program,
                      const ScratchFolder& folder) {
  const Circuit& circuit = batch.circuits.at(number);
  const std::string design = fmt::format("design{}", batch.setting.dialect.extension);
  if (!std::filesystem::exists(folder / design)) folder.write(design, batch.design);
  std::string options = circuit.options;
  if (!circuit.script.empty()) {
    folder.write(fmt::format("{}.host", number), circuit.script);
    options += fmt::format(" --host {}.host", number);
  }
  folder.write(fmt::format("{}.sh", number),
               fmt::format("{} run {} {} --timeout 300s --out out --emit waves,json \"$@\"\n",
                           shell_word(program), design, options));

  const Run skipping = run_script(folder, number, "");
  Outcome outcome{flaw_of(skipping)};
  if (!outcome.fault.empty()) return outcome;
  const std::int64_t start_ps = kCyclesBeforeSkipping * 1'000'000'000'000 / skipping.clock_hz;
  outcome.is_telling = skipping.changes.upper_bound(start_ps) != skipping.changes.end();
  if (batch.setting.length == Length::kLongWaits) {
    if (skipping.end_ps != (10_s).ps()) outcome.fault = "it did not skip: " + skipping.ending;
    return outcome;
  }

  const Run plain = run_script(folder, number, "--every-cycle");
  outcome.fault = flaw_of(plain);
  if (outcome.fault.empty()) outcome.fault = difference_between(skipping, plain);
  outcome.ended_sooner = skipping.end_ps < plain.end_ps;
  // The reference cannot show a change that is years away.
  const bool wakes = (circuit.forms.front()->traits & kWakes) != 0;
  if (wakes && skipping.had_nothing_to_do() && !plain.had_nothing_to_do())
    outcome.fault = "it was ended in its sleep";
  return outcome;
}

}  // namespace lcdcheck::counters
