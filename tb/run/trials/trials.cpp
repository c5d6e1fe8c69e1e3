#include "tb/run/trials/trials.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bitset>

#include "models/core/evidence.h"
#include "models/core/text.h"
#include "models/core/units.h"
#include "tb/os/packet.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kWritesOfAnOpening = 24;
constexpr std::size_t kWritesAroundAReset = 4;
/// One strobe may be only a pin that changes with the input that is tried.
constexpr std::size_t kWritesOfActivity = 2;
constexpr std::size_t kLongTrials = 2;
constexpr std::int64_t kCyclesOfAShortTrial = 10'000'000;
constexpr Time kLeastOfAShortTrial = 200_ms;
constexpr Time kLongestTrial = 10'000_ms;
/// So that a run which was meant to be quick stays so.
constexpr int kTimesAsLong = 10;
constexpr const char* kUnseenReset =
    "the reset of 16 cycles went unseen, as it does behind a divided clock or a debouncer";

using Rules = std::bitset<static_cast<std::size_t>(Rule::kNoActivity)>;

bool has(const Rules& rules, Rule rule) { return rules[static_cast<std::size_t>(rule)]; }

/// Those that failed from `from` to `to`.
Rules failed_in(const Result& result, Time from, Time to) {
  Rules failed;
  for (const Finding& finding : result.findings) {
    if (finding.rule < Rule::kNoActivity && result[finding.rule].status == Status::kFail &&
        from <= finding.time && finding.time <= to)
      failed.set(static_cast<std::size_t>(finding.rule));
  }
  return failed;
}

}  // namespace

struct Trials::Opening {
  void add(const Transfer& transfer) {
    if (is_read(transfer.access)) return;
    if (transfer.end < goal.from) {
      starts_early = true;
      return;
    }
    const bool is_data = transfer.access == Access::kWriteData;
    has_data |= is_data;
    if (count == goal.writes) return;
    ends[count] = transfer.end;
    // Data may show the time, so it counts only as blank or not.
    words[count++] = is_data ? 0x100 + std::min<int>(transfer.byte, 1) : transfer.byte;
  }

  bool meets_goal() const { return count == goal.writes && (has_data || !goal.with_data); }
  Time last_end() const { return ends[std::max<std::size_t>(count, 1) - 1]; }

  Time shortest_gap() const {
    Time gap = Time::never();
    for (std::size_t i = 1; i < count; ++i) gap = std::min(gap, ends[i] - ends[i - 1]);
    return gap;
  }

  /// Whether this, which follows a long reset, is more than `given` put off until later.
  bool improves_on(const Opening& given, const Result& result) const {
    const bool is_alike = std::equal(words.begin(), words.begin() + count, given.words.begin());
    if (has(given.failed, Rule::kPowerOn) && (is_alike || !starts_early)) {
      // The wait must be long enough without the time in reset, and not thanks to the phase of the
      // slow clock, whose period is at most a gap.
      const Time wait = ends[0] - goal.from;
      if (wait >= result[Rule::kPowerOn].limit && wait - given.ends[0] > given.shortest_gap())
        return true;
    }
    if (starts_early || (failed & ~given.failed).any()) return false;
    Rules cured = given.failed & ~failed;
    // Mere delay cures a start that was too soon, and any fault of the protocol that came of it.
    if (has(given.failed, Rule::kPowerOn) || has(given.failed, Rule::kReset))
      cured &= Rules((1ULL << static_cast<int>(Rule::kBusy)) - 1);
    return !is_alike || cured.any();
  }

  Goal goal;
  bool starts_early = false;
  bool has_data = false;
  std::size_t count = 0;
  std::array<Time, kWritesOfAnOpening> ends{};
  std::array<int, kWritesOfAnOpening> words{};
  Rules failed{};
};

Trials::Trials(const Rerun& rerun, const RunOptions& options, Standby& standby)
    : guesses_(rerun.prepared().harness, options.stimulus, options.duration),
      duration_(options.duration),
      task_(standby.add([&rerun, given = options.stimulus](const std::string& request) {
        return serve(request, given, rerun);
      })) {
  for (const Stimulus::Clock& clock : rerun.prepared().harness.stimulus.clocks) {
    if (clock.frequency.cycles(1) > kLongestTrial / kCyclesOfAShortTrial) continue;
    short_trial_ = std::min(short_trial_, clock.frequency.cycles(kCyclesOfAShortTrial));
  }
}

std::string Trials::serve(const std::string& request, const StimulusOptions& given,
                          const Rerun& rerun) {
  struct : Observer {
    void on_transfer(const Transfer& transfer) override { opening.add(transfer); }
    Opening opening;
  } watch;
  Opening& opening = watch.opening;
  Guess guess;
  Packet(request).take(opening.goal).take(guess.resets).take(guess.inputs);

  const auto has_seen_enough = [&](Time, RunningDesign& design) {
    return opening.meets_goal() || design.has_spent_budget();
  };
  const Result result =
      rerun.run({opening.goal.duration, has_seen_enough, &watch, {}, guess.applied_to(given)})
          .result;
  opening.failed = failed_in(result, opening.goal.from, opening.last_end());
  return Packet().add(opening).bytes();
}

std::optional<Trials::Opening> Trials::try_out(const Guess& guess, const Goal& goal) const {
  const std::optional<std::string> bytes =
      task_(Packet().add(goal).add(guess.resets).add(guess.inputs).bytes());
  if (!bytes) return std::nullopt;
  Opening opening;
  Packet(*bytes).take(opening);
  return opening;
}

std::optional<Time> Trials::duration_of_guess(std::size_t place) const {
  if (place < kLongTrials || short_trial_ == Time::never()) return duration_;
  return std::min(duration_.value_or(Time::never()), std::max(short_trial_, kLeastOfAShortTrial));
}

std::optional<Time> Trials::first_write_after_the_end() const {
  if (!duration_ || *duration_ >= kLongestTrial) return std::nullopt;
  const std::optional<Opening> opening =
      try_out({}, {*duration_ * kTimesAsLong, kWritesOfActivity});
  if (!opening || !opening->meets_goal()) return std::nullopt;
  return opening->ends[0];
}

Trials::Advice Trials::on_silence() const {
  Words in_vain;
  std::set<std::string> set_in_vain;
  std::size_t place = 0;
  for (const Guess& guess : guesses_.for_silence()) {
    // With --for, no-activity asks for no display data.
    const std::optional<Opening> opening =
        try_out(guess, {duration_of_guess(place++), kWritesOfActivity, !duration_});
    if (!opening) continue;
    if (opening->meets_goal()) {
      const std::string cure =
          fmt::format("with {} the design does write, as a trial showed", guess.text());
      return {true, {guess.lengthens_a_reset ? kUnseenReset + (": " + cure) : cure}};
    }
    if (guess.resets.size() + guess.inputs.size() == 1) in_vain.push_back(guess.text());
    for (const std::string& input : guess.inputs) set_in_vain.insert(port_set_by(input));
  }
  if (const std::optional<Time> first = first_write_after_the_end()) {
    return {
        true,
        {fmt::format(
            "with a longer --for, or none, the design does write, first at {}, as a trial showed",
            timestamp(*first))}};
  }
  if (in_vain.empty()) return {};
  return {false,
          {"in a short trial, nothing was written with " + listed(in_vain) + " either"},
          set_in_vain};
}

Words Trials::on_reset(const Result& result) const {
  const std::vector<LoggedTransfer>& log = result.evidence->transfers;
  Opening given{{{}, kWritesOfAnOpening}};
  for (const LoggedTransfer& logged : log) given.add(logged.transfer);
  given.failed = failed_in(result, Time(), given.last_end());
  const Guess longer = guesses_.with_long_resets();
  if (longer.resets.empty() || given.count < 2) return {};

  // A design that can see so short a reset does not go on as before if it is given another.
  const std::size_t few = std::min(given.count, kWritesAroundAReset);
  const std::optional<Opening> again = try_out(guesses_.with_resets_again(given.ends[few / 2 - 1]),
                                               {given.ends[few - 1] + 1_us, few});
  if (!again || !std::equal(given.ends.begin(), given.ends.begin() + few, again->ends.begin()))
    return {};

  const std::optional<Opening> held =
      try_out(longer, {{}, given.count, false, guesses_.long_reset()});
  if (!held || !held->meets_goal()) return {};
  const bool ignores_any_reset = std::any_of(log.begin(), log.end(), [&](const auto& logged) {
    return logged.transfer.end == held->ends[0];
  });
  if (ignores_any_reset || !held->improves_on(given, result)) return {};
  return {fmt::format("{}: with {} the design starts otherwise, as a trial showed", kUnseenReset,
                      longer.text())};
}

}  // namespace lcdcheck
