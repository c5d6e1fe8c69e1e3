#include "tb/engines/verilator/skip/stretch.h"

#include <algorithm>
#include <numeric>

namespace lcdcheck::skip {
namespace {

// Costs are in plain evaluations of an edge. They are fixed, so that no run depends on the machine.
constexpr Count kCostOfStretch = 4;
constexpr Count kCostOfProof = 20;
constexpr Count kCostOfTwinsEdge = 20;
constexpr std::size_t kBytesCopiedInAnEdge = 256;
// Savings tide a search over a busy spell, but not for ever.
constexpr std::int64_t kMostCredit = 32'768;

}  // namespace

void Stretch::begin(std::int64_t limit_ps) {
  charge(kCostOfStretch);
  end_ps_ = beat_.reach(limit_ps);
  beats_left_ = beat_.count_before(end_ps_);
  stop_ = Time::never();
  is_endless_ = false;
}

bool Stretch::run(Count beats) {
  if (has_stopped() || beats > beats_left_) return false;
  beats_left_ -= beats;
  stop_ = runner_.run_edges(clocks_, beat_.end_of(beats));
  return !has_stopped();
}

void Stretch::take(Snapshot& snapshot, bool with_memories) {
  charge(twin_.variables().take(snapshot, with_memories) / kBytesCopiedInAnEdge);
}

Count Stretch::skip(Count stride, const std::vector<Count>& runs, const Snapshot& before,
                    bool lenient) {
  const Count period = stride * std::accumulate(runs.begin(), runs.end(), Count{0});
  if (beats_left_ < 2 * period) return 0;
  beat_.list_edges(stride, claim_.edges);
  claim_.runs = runs;
  claim_.host_mask = runner_.host_mask();
  claim_.lenient = lenient;
  const Proof proof = twin_.prove(claim_, before);
  charge(kCostOfProof + kCostOfTwinsEdge * beat_.size() * stride * proof.steps_taken);
  is_endless_ = proof.periods == kEver && beat_.has_every_clock();

  const Count periods = std::min(proof.periods, beats_left_ / period);
  if (periods == 0) return 0;
  const Count jumped = proof.has_noise ? periods - 1 : periods;
  twin_.jump(jumped);
  beat_.pass(jumped * period);
  beats_left_ -= jumped * period;
  debt_ = std::max(debt_ - static_cast<std::int64_t>(jumped * period * beat_.size()), -kMostCredit);
  if (proof.has_noise) run(period);
  return periods * period;
}

void Stretch::charge(Count cost) {
  cost_ += cost;
  debt_ += static_cast<std::int64_t>(cost);
}

}  // namespace lcdcheck::skip
