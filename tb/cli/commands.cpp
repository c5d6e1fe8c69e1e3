#include "tb/cli/commands.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iostream>
#include <optional>
#include <sstream>

#include "lcdcheck/error.h"
#include "tb/cli/flags.h"
#include "tb/cli/reference.h"
#include "tb/demo/demo.h"
#include "tb/os/process.h"
#include "tb/os/progress.h"
#include "tb/run/run.h"
#include "tb/trace/replay.h"

namespace lcdcheck {
namespace {

/// Does `work`, and shows its progress unless the transfers are being listed.
template <class Work>
auto with_progress(const Options& options, const Work& work) {
  std::optional<Progress> progress;
  if (!options.list_transfers) progress.emplace();
  return work();
}

ExitStatus run(const Options& options) {
  Check check(options);
  return check.publish(with_progress(
      options, [&] { return cosimulate(options.run, check.setup(), check.observer()); }));
}

ExitStatus trace(const Options& options) {
  Check check(options);
  return check.publish(with_progress(
      options, [&] { return replay(options.trace, check.setup(), check.observer()); }));
}

void signals(const Options& options) {
  std::ostringstream list;
  with_progress(options, [&] { list_signals(options.trace, list); });
  std::cout << list.str();
}

/// The options for each module of a demo.
std::vector<Options> demo_options(const Options& options) {
  if (!options.settings.profile.empty()) return {options};
  const Settings& settings = options.settings;
  if (!settings.size.empty() || !settings.rom.empty() || !settings.scan.empty() ||
      settings.oscillator || options.serial || settings.mid_byte ||
      !options.expected_text.empty() || !options.expected_image.empty()) {
    throw Error("these options suit only one module; name it, as in `lcdcheck demo st7920`");
  }
  std::vector<Options> each;
  for (const ChipKind chip : kChipKinds) {
    Options& one = each.emplace_back(options);
    one.settings.profile = name_of(chip);
    if (!options.out.empty()) one.out /= name_of(chip);
  }
  return each;
}

ExitStatus one_demo(const Options& options) {
  Check check(options);
  return check.publish(with_progress(
      options, [&] { return run_demo(check.setup(), options.serial, check.observer()); }));
}

// The SystemC kernel elaborates once, so each module has a process of its own.
ExitStatus demo(const Options& options) {
  const std::vector<Options> each = demo_options(options);
  if (each.size() == 1) return one_demo(each.front());
  ExitStatus worst = ExitStatus::kPassed;
  for (const Options& one : each) {
    if (&one != &each.front()) std::cout << '\n';
    const Process::Exit exit =
        run_in_a_copy([&] { return static_cast<int>(guarded([&] { return one_demo(one); })); });
    worst = std::max(
        worst, exit.signal.empty() ? static_cast<ExitStatus>(exit.status) : refuse(exit.signal));
  }
  return worst;
}

}  // namespace

ExitStatus execute(const Options& options) {
  switch (options.command) {
    case Command::kRun:
      return run(options);
    case Command::kTrace:
      return trace(options);
    case Command::kDemo:
      return demo(options);
    case Command::kSignals:
      signals(options);
      break;
    case Command::kProfiles:
      print_profiles(options.topic, std::cout);
      break;
    case Command::kExplain:
      print_rules(options.topic, std::cout);
      break;
    case Command::kFlags:
      std::cout << fmt::format("{}\n", fmt::join(flags_for(options.topic), " "));
      break;
    case Command::kPlugin:
      break;
  }
  return ExitStatus::kPassed;
}

}  // namespace lcdcheck
