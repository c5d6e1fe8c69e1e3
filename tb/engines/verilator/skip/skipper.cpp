#include "tb/engines/verilator/skip/skipper.h"

#include <algorithm>
#include <string>
#include <utility>

namespace lcdcheck::skip {
namespace {

// All are in edges. Reading a design's code takes about as long as the first, whatever its size.
constexpr Count kFirstRest = 1 << 15;
constexpr Count kShortestRest = 1 << 13;
constexpr int kMostDoublings = 8;
// A strobe is usually over by then.
constexpr Count kLeadIn = 64;
constexpr std::int64_t kDebtForCounters = 4096;
constexpr std::int64_t kDebtForLoops = 16'384;

constexpr std::size_t kMostClocks = 64;

}  // namespace

Skipper::Skipper(Runner& runner, char* model, std::size_t size, std::function<ModelCode()> code)
    : runner_(runner), model_(model), size_(size), code_(std::move(code)) {}

Time Skipper::search(Clocks& clocks, std::int64_t limit_ps) {
  if (rest_until_ps_ == 0) rest(Beat(clocks), kFirstRest);
  for (;;) {
    const std::int64_t until_ps = std::min(rest_until_ps_, limit_ps);
    const Time stop = runner_.run_edges(clocks, until_ps);
    if (stop != Time::never() || until_ps == limit_ps) return stop;
    if (!stretch_) prepare(clocks);
    if (!stretch_) continue;

    stretch_->begin(limit_ps);
    if (search_stretch()) {
      give_up_search();
    } else if (!stretch_->has_stopped()) {
      // Less than a step is left, and then perhaps the edge of a slow clock.
      rest_until_ps_ = std::min(stretch_->end_ps(), limit_ps - 1) + 1;
    }
    is_endless_ = stretch_->is_endless();
    if (stretch_->has_stopped()) return stretch_->stop();
  }
}

void Skipper::prepare(Clocks& clocks) {
  rest_until_ps_ = INT64_MAX;
  if (clocks.size() > kMostClocks) return;
  std::vector<std::string> names = {"pins", "host_flags"};
  for (std::size_t i = 0; i < clocks.size(); ++i) names.push_back("clock_" + std::to_string(i));
  std::optional<Program> program = read_program(code_(), names);
  if (!program) return;
  const auto& slots = program->ports;
  if (slots.size() - slots.count("host_flags") != names.size() - 1) return;

  Twin::Ports ports{
      slots.at("pins"), slots.at(slots.count("host_flags") != 0 ? "host_flags" : "pins"), {}};
  for (auto name = names.begin() + 2; name != names.end(); ++name)
    ports.clocks.push_back(slots.at(*name));
  twin_.emplace(std::move(*program), std::move(ports), model_, size_);
  stretch_.emplace(runner_, clocks, *twin_);
  rest_until_ps_ = 1;
}

/// Tells whether the search that is in use has stopped paying.
bool Skipper::search_stretch() {
  Stretch& stretch = *stretch_;
  const std::int64_t most_debt = looks_for_loops_ ? kDebtForLoops : kDebtForCounters;
  if (stretch.debt() < -kDebtForCounters) failures_ = 0;
  if (stretch.debt() > most_debt) return true;
  return stretch.run(stretch.beat().holding(kLeadIn)) &&
         (looks_for_loops_ ? loops_.run(stretch, most_debt) : counters_.run(stretch, most_debt));
}

// The other search is tried next. After both comes a rest, which is longer each time.
void Skipper::give_up_search() {
  stretch_->forgive();
  looks_for_loops_ = !looks_for_loops_;
  if (++failures_ % 2 == 0)
    rest(stretch_->beat(), kShortestRest << std::min(failures_ / 2, kMostDoublings));
}

void Skipper::rest(const Beat& beat, Count edges) {
  rest_until_ps_ = beat.end_of(beat.holding(edges));
}

}  // namespace lcdcheck::skip
