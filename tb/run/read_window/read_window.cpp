#include "tb/run/read_window/read_window.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "models/core/units.h"
#include "tb/os/packet.h"
#include "tb/run/read_window/stand_in.h"

namespace lcdcheck {
namespace {

// How far a run goes past the first read, with a --clock and without.
constexpr std::int64_t kCyclesAfterARead = 5'000'000;
constexpr Time kTimeAfterARead = 100_ms;
/// For a master that would have gone on, had it got its data.
constexpr Time kAfterTheLastTransfer = 10_ms;
/// To find the read that is at fault.
constexpr int kMostSearches = 8;
constexpr std::ptrdiff_t kChangesOnEachSide = 4;

/// The time on one side of a read's valid data, as far as halfway to the next strobe that reads.
struct Flank {
  Time from;
  Time strobe_end;
  bool is_late;
};

// A run's levels are wrong from a time on, and it ends by another.
std::string for_digests(Time wrong_from, Time until) {
  return Packet().add(wrong_from).add(until).add(false).bytes();
}

std::string for_changes(Time wrong_from, Time until) {
  return Packet().add(wrong_from).add(until).add(true).bytes();
}

/// Those that begin by `until`, in order.
std::vector<Flank> flanks_of(const Conduct& conduct, const BusInfo& bus, Time until) {
  std::vector<Flank> flanks;
  bool reading = false;
  Time start;
  for (const auto& [time, pins] : conduct.changes) {
    if (is_reading(bus, pins) == reading) continue;
    reading = !reading;
    if (reading) {
      start = time;
      continue;
    }
    const Time halfway = flanks.empty() ? Time() : (flanks.back().from + start) / 2 + 1_ps;
    if (halfway > until) break;
    flanks.push_back({halfway, time, false});
    if (time <= until) flanks.push_back({time, time, true});
  }
  return flanks;
}

/// The place of the last of `count` things of which `holds` is true, as it is of the first and of
/// all before that one. It is most likely near the end. None if that takes too many calls.
template <class Holds>
std::optional<std::size_t> last_that(const Holds& holds, std::size_t count) {
  std::size_t low = 0;
  std::size_t high = count;
  for (int search = 0; high - low > 1; ++search) {
    if (search == kMostSearches) return std::nullopt;
    const std::size_t at = high - std::min(std::size_t{1} << search / 2, (high - low) / 2);
    (holds(at) ? low : high) = at;
  }
  return count > 0 ? std::optional(low) : std::nullopt;
}

bool has_sound_reads(const Result& result) {
  bool has_read = false;
  for (const RuleResult& rule : result.rules) {
    const bool times_reads = rule.rule == Rule::kTddr || rule.rule == Rule::kTacc;
    has_read |= times_reads && rule.checks > 0;
    // Such a read has no valid data to take, and that has been told.
    if ((times_reads || rule.rule == Rule::kContention) && rule.violations > 0) return false;
  }
  return has_read;
}

Excerpt excerpt_at(Time time, const std::vector<PinEvent>& changes) {
  const auto at = std::partition_point(changes.begin(), changes.end(),
                                       [&](const PinEvent& each) { return each.time < time; });
  return {std::nullopt,
          {at - std::min(kChangesOnEachSide, at - changes.begin()),
           at + std::min(kChangesOnEachSide, changes.end() - at)}};
}

/// `flank` is null if it is not known.
Complaint complaint_of(const Flank* flank, const CheckSetup& setup) {
  const BusInfo& bus = setup.bus();
  const bool has_e = bus.has(Pin::kE);
  const char* const leads = has_e ? "E rises" : "/RD and /CE fall";
  const char* const trails = has_e ? "E falls" : "/RD or /CE rises";
  const std::string help = fmt::format(
      "read data is valid from {} after {} until {} after {}; sample DB {}at the clock edge at "
      "which {}",
      to_string(setup.profile[bus.read->access].value), leads,
      to_string(setup.profile[bus.read->valid_hold].value), trails,
      flank == nullptr ? ""
      : flank->is_late ? "sooner, "
                       : "later, ",
      trails);
  if (flank == nullptr) return {"the master took DB while no read data was valid", help};
  return {flank->is_late ? "the master took DB too late, after the read data had gone"
                         : "the master took DB too early, before the read data was valid",
          help};
}

}  // namespace

ReadWindow::ReadWindow(const Rerun& rerun, const CheckSetup& setup, Standby& standby)
    : rerun_(rerun),
      setup_(setup),
      task_(standby.add([this](const std::string& request) { return serve(request); })) {}

/// How far a run goes past the first read, if that can matter before `until`.
Time ReadWindow::span_within(Time until) const {
  const auto& clocks = rerun_.prepared().harness.stimulus.clocks;
  Time span = clocks.empty() ? kTimeAfterARead : Time::never();
  for (const Stimulus::Clock& clock : clocks) {
    if (clock.frequency.cycles(1) < until / kCyclesAfterARead)
      span = std::min(span, clock.frequency.cycles(kCyclesAfterARead));
  }
  return span;
}

std::string ReadWindow::serve(const std::string& request) const {
  Time wrong_from;
  Time until;
  bool in_full = false;
  Packet(request).take(wrong_from).take(until).take(in_full);
  const Time span = span_within(until);
  ConductRecorder recorder(setup_.bus(), in_full);
  const auto has_seen_enough = [&](Time now, RunningDesign& design) {
    const std::optional<Time> start = recorder.start();
    return start && (recorder.is_full() || now - *start >= span || design.has_spent_budget());
  };
  Rerun::Plan plan{until, has_seen_enough, &recorder, StandIn(setup_.bus(), wrong_from)};
  plan.only_observed = true;
  const Result result = rerun_.run(plan).result;
  return Packet().add(recorder.until(result.evidence->end)).bytes();
}

std::optional<Conduct> ReadWindow::conduct_of(const std::string& request) const {
  const std::optional<std::string> bytes = task_(request);
  return bytes ? std::optional(Packet(*bytes).next<Conduct>()) : std::nullopt;
}

bool ReadWindow::can_be_checked() const {
  const Harness& harness = rerun_.prepared().harness;
  return (harness.has_input() || harness.is_two_way(harness.pins[Pin::kDb7])) &&
         rerun_.leaves_no_trace();
}

void ReadWindow::follow(Time now, std::uint64_t reads) {
  if (std::exchange(reads_, reads) == reads || begun_until_) return;
  if (!has_read_by_) has_read_by_ = now;
  // A master that still reads when the span is over cannot cut the second runs short.
  if (now - *has_read_by_ < span_within(now)) return;
  begun_until_ = now;
  if (!can_be_checked()) return;
  task_.begin(for_digests(Time::never(), now));
  task_.begin(for_digests(Time(), now));
}

bool ReadWindow::is_surely_unmoved(Time until) const {
  const std::optional<Conduct> right = conduct_of(for_digests(Time::never(), until));
  if (!right || !right->has_read) return false;
  const std::optional<Conduct> wrong = conduct_of(for_digests(Time(), until));
  return wrong && right->is_surely_like(*wrong);
}

bool ReadWindow::check(const Result& result, Module& module) const {
  const Evidence& evidence = *result.evidence;
  if (!has_sound_reads(result) || evidence.transfers.empty() || !can_be_checked()) return false;

  const Time last = evidence.transfers.back().transfer.end;
  const Time until = std::min(evidence.end, last * 2 + kAfterTheLastTransfer);
  std::optional<Conduct> right;
  std::optional<Time> difference;
  if (!is_surely_unmoved(begun_until_.value_or(until))) {
    right = conduct_of(for_changes(Time::never(), until));
    const std::optional<Conduct> wrong =
        right ? conduct_of(for_changes(Time(), right->end)) : std::nullopt;
    if (!wrong || !right->has_read) return false;
    difference = right->first_difference(*wrong);
  }
  const Harness& harness = rerun_.prepared().harness;
  // With no enable the master is taken to drive DB whenever /RD is high, which hides most samples.
  if (!difference && setup_.wiring.has(Pin::kRdN) && harness.has_input() && !harness.has_enable())
    return false;
  module.add_check(Rule::kReadWindow,
                   difference ? std::optional(violation(*right, *difference)) : std::nullopt);
  return true;
}

Ledger::Entry ReadWindow::violation(const Conduct& right, Time difference) const {
  const std::vector<Flank> flanks = flanks_of(right, setup_.bus(), difference);
  bool is_in_doubt = false;
  const auto matters = [&](std::size_t flank) {
    const std::optional<Conduct> wrong =
        conduct_of(for_changes(flanks[flank].from, difference + 1_ps));
    is_in_doubt |= !wrong;
    return wrong && right.first_difference(*wrong).has_value();
  };
  const std::optional<std::size_t> found = last_that(matters, flanks.size());
  const Flank* const flank = found && !is_in_doubt ? &flanks[*found] : nullptr;

  const Time time = flank != nullptr ? flank->strobe_end : difference;
  Ledger::Entry entry{{Rule::kReadWindow, Severity::kWarning, time},
                      excerpt_at(time, right.changes)};
  const Complaint complaint = complaint_of(flank, setup_);
  entry.finding.message = fmt::format("{}, and what it does at {} depends on that",
                                      complaint.message, timestamp(difference));
  entry.finding.help = complaint.help;
  for (const Transfer& read : right.reads) {
    if (flank != nullptr && read.start <= time && time <= read.end)
      entry.finding.transfer = describe(read);
  }
  return entry;
}

}  // namespace lcdcheck
