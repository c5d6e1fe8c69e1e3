#include "tb/options/merge_options.h"

#include <fmt/format.h>

#include <algorithm>

#include "lcdcheck/error.h"

namespace lcdcheck {
namespace {

using Count = OptionRow::Count;

std::string name_in(const Assignment& assignment) {
  return assignment.value.text.substr(0, assignment.value.text.find('='));
}

bool replaces(const Assignment& given, const Assignment& configured) {
  if (given.row->apply != configured.row->apply || given.row->count == Count::kMany) return false;
  return given.row->count != Count::kKeyed || name_in(given) == name_in(configured);
}

void apply(const Assignment& assignment, Options& options) {
  try {
    assignment.row->apply(options, assignment.value);
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", assignment.origin, error.what()));
  }
}

void refuse_repeats(const std::vector<Assignment>& given) {
  for (auto at = given.begin(); at != given.end(); ++at) {
    if (at->row->count != Count::kOne) continue;
    if (std::any_of(given.begin(), at, [&](const Assignment& a) { return replaces(*at, a); })) {
      throw Error(fmt::format("{} is given twice; give it once", at->origin));
    }
  }
}

void check_inputs(const Options& options) {
  const Command command = options.command;
  if (command == Command::kRun && options.run.sources.files.empty() &&
      options.run.sources.file_lists.empty()) {
    throw Error(
        "name the design's files, as in `lcdcheck run lcd.v --lcd hd44780 "
        "--clock clk=50MHz`");
  }
  if ((command == Command::kTrace || command == Command::kSignals) && options.trace.file.empty()) {
    throw Error("name the waveform file, or - for standard input");
  }
  if ((command == Command::kRun || command == Command::kTrace) &&
      options.settings.profile.empty()) {
    throw Error(
        "name the module with --lcd: hd44780, st7920, ks0108, t6963c, or another of "
        "`lcdcheck profiles`");
  }
}

void check_outputs(const Options& options) {
  const std::vector<std::string>& formats = options.formats;
  if (options.out.empty() && !formats.empty()) throw Error("--emit needs --out FOLDER");
  const bool waves = formats.empty() || std::count(formats.begin(), formats.end(), "waves") != 0;
  if (options.run.internals && (options.out.empty() || !waves)) {
    throw Error("--internals adds to bus.vcd, so it needs --out FOLDER, and waves in any --emit");
  }
  if (options.expect_any_time && options.expected_text.empty() && options.expected_image.empty()) {
    throw Error("--expect-any-time needs --expect-text or --expect-image");
  }
}

}  // namespace

Options merge_options(Command command, const Config& config, const std::vector<Assignment>& given) {
  refuse_repeats(given);
  Options options{command};
  options.settings.waivers = config.waivers;
  for (const Assignment& configured : config.assignments) {
    const auto wins = [&](const Assignment& other) { return replaces(other, configured); };
    if (std::none_of(given.begin(), given.end(), wins)) apply(configured, options);
  }
  for (const Assignment& assignment : given) apply(assignment, options);
  options.run.pins = options.pins;
  options.trace.pins = options.pins;

  check_inputs(options);
  check_outputs(options);
  return options;
}

}  // namespace lcdcheck
