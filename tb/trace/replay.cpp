#include "tb/trace/replay.h"

#include <algorithm>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/causes/causes.h"
#include "tb/pins/pin_map.h"
#include "tb/pins/pin_names.h"
#include "tb/pins/rewiring_options.h"
#include "tb/trace/pin_sampler.h"
#include "tb/trace/player.h"
#include "tb/trace/recording.h"
#include "tb/trace/sampling.h"

namespace lcdcheck {
namespace {

/// Keeps the first signals, to suggest names from. Of a huge list it then keeps only those that
/// could become a pin, so that memory does not grow with the design.
std::function<bool(const Signal&)> signal_sieve(const std::vector<std::string>& requests) {
  std::string requested;
  for (const std::string& request : requests) requested += lower_case(request) + "[";
  return [requested, seen = std::size_t{0}](const Signal& signal) mutable {
    constexpr std::size_t kAlwaysKept = 20'000;
    return ++seen <= kAlwaysKept || is_named_as_clock(signal) ||
           requested.find(lower_case(signal.name) + "[") != std::string::npos ||
           read_pin_name(signal, kAllPins).has_value();
  };
}

Ending play(Waveform& waveform, PinSampler& sampler) try {
  return waveform.play(sampler.wanted(), sampler);
} catch (const Error&) {
  // Ctrl-C ends a pipe's writer too, wherever that was.
  if (!Interruption::is_asked()) throw;
  return {sampler.last_time()};
}

}  // namespace

Report replay(const TraceOptions& options, CheckSetup setup, Observer* observer) {
  const std::string name = waveform_name(options.file);
  ReadOptions reading;
  reading.keep = signal_sieve(options.pins);
  const OpenRecording recording(options, reading);
  const Declarations& file = recording.waveform().declarations();
  const PinMap map = map_pins(file.signals, setup.profile, options.pins, name);
  if (!file.untimed.empty()) throw Error(file.untimed);

  Report report;
  report.subject = options.file == "-" ? name : options.file;
  report.sources = {report.subject};
  report.pins = map.summary;
  report.notes = map.notes;
  setup.wiring = map.wiring;
  setup.recorded = true;
  if (options.midstream) setup.midstream = Midstream{};
  set_sample_period(options, file, setup, report);

  Player player(std::move(setup), observer, report.notes);
  PinSampler sampler(
      file, map, [&](const PinEvent& event) { player.play(event); }, [&] { player.skip_gap(); });
  const Ending ending = play(recording.waveform(), sampler);
  report.aborted = Interruption::is_asked();
  // The stop may have come between two changes of one timestamp.
  if (!report.aborted || sampler.last_time() < ending.time) sampler.finish();
  if (report.aborted) player.module().leave_screen_unjudged();
  report.result = player.result(ending.time);
  report.causes = causes_of(report.result, [&](const Rewiring& rewiring) {
    return options_for(rewiring, map, file.signals);
  });
  if (player.module().saw_watched_pin_low()) report.notes.push_back(map.note_if_switched);

  report.ending = report.aborted ? Interruption::cause() : "the file ended";
  report.notes.insert(report.notes.end(), ending.notes.begin(), ending.notes.end());
  note_unknowns_of_probes(options, file, report);
  if (ending.cut_off && !report.aborted) report.notes.push_back(cut_off_warning(name, ending));
  return report;
}

}  // namespace lcdcheck
