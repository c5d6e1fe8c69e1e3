#include "tb/engines/verilator/skip/twin.h"

#include <algorithm>
#include <utility>

namespace lcdcheck::skip {
namespace {

// Each pass can find more noise, in what the last found.
constexpr int kMostPasses = 4;

}  // namespace

Twin::Twin(Program program, Ports ports, char* model, std::size_t size)
    : program_(std::move(program)),
      variables_(program_, model, size, arithmetic_),
      interpreter_(program_, variables_, arithmetic_),
      ports_(std::move(ports)) {}

Proof Twin::prove(const Claim& claim, const Snapshot& before) {
  variables_.guess(before);
  steps_taken_ = 0;
  Proof proof;
  for (int pass = 1;; ++pass) {
    take_period(claim);
    proof.periods = periods_proved(proof.has_noise);
    if (!claim.lenient || interpreter_.horizon() == 0 || pass == kMostPasses || !distrust_noise())
      break;
    proof.has_noise = true;
  }
  proof.steps_taken = steps_taken_;
  return proof;
}

void Twin::take_period(const Claim& claim) {
  variables_.rewind();
  interpreter_.begin(claim.lenient);
  pins_ = variables_[ports_.pins].bits;
  host_flags_ = variables_[ports_.host_flags].bits & claim.host_mask;
  for (const Count steps : claim.runs) {
    if (steps > 2) {
      take_run(claim, steps);
    } else {
      for (Count i = 0; i < steps; ++i) take_step(claim);
    }
  }
}

void Twin::take_step(const Claim& claim) {
  if (interpreter_.horizon() == 0) return;
  ++steps_taken_;
  for (const std::uint64_t clocks : claim.edges) {
    for (std::size_t i = 0; i < ports_.clocks.size(); ++i)
      variables_[ports_.clocks[i]].bits ^= clocks >> i & 1;
    interpreter_.evaluate();
    interpreter_.require(variables_[ports_.pins], UINT64_MAX, pins_);
    interpreter_.require(variables_[ports_.host_flags], claim.host_mask, host_flags_);
  }
}

// The first step shows how a step moves each cell. The second stands for all the others, by
// induction within the induction over periods.
void Twin::take_run(const Claim& claim, Count steps) {
  const std::vector<Variables::Cell>& cells = variables_.cells();
  starts_.clear();
  for (const Variables::Cell& cell : cells) starts_.push_back(variables_[cell.slot]);
  take_step(claim);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i == starts_.size()) starts_.push_back({cells[i].bits});
    Value& value = variables_[cells[i].slot];
    if (value.bits != starts_[i].bits) {
      Motion motion = arithmetic_.motion_of(value);
      motion.slopes.inner = Arithmetic::slope_between(starts_[i].bits, value.bits);
      value = arithmetic_.moving(value.bits, motion);
    }
    starts_[i] = value;
  }

  arithmetic_.set_last_step(steps - 2);
  take_step(claim);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Value start = i < starts_.size() ? starts_[i] : variables_.start_of(cells[i]);
    const Slopes slopes = arithmetic_.motion_of(start).slopes;
    Value& value = variables_[cells[i].slot];
    interpreter_.bound_horizon(periods_for_which(value, start.bits + slopes.inner, slopes));
    value = arithmetic_.moving(start.bits + (steps - 1) * slopes.inner, {{slopes.outer}});
  }
}

Count Twin::periods_for_which(Value value, std::uint64_t bits, Slopes slopes) const {
  const Motion& motion = arithmetic_.motion_of(value);
  const bool is_so = value.bits == bits && motion.slopes.outer == slopes.outer &&
                     motion.slopes.inner == slopes.inner;
  return is_so ? motion.linear : 0;
}

/// At the start of how many periods the guess holds, going by the ends of those before them.
Count Twin::borne_out(const Variables::Cell& cell) {
  const Count ends = periods_for_which(variables_[cell.slot], cell.bits + cell.slope, {cell.slope});
  return ends == kEver ? kEver : ends + 1;
}

Count Twin::periods_proved(bool has_noise) {
  Count periods = interpreter_.horizon();
  for (const Variables::Cell& cell : variables_.cells()) {
    // The period that follows a jump starts from the guess. With noise, that is one of ours.
    if (const Count starts = borne_out(cell); starts < cell.trusted)
      periods = std::min(periods, has_noise ? starts : starts - 1);
    if (has_noise)
      periods = std::min(periods, arithmetic_.motion_of(variables_[cell.slot]).computable);
  }
  return periods;
}

/// Tells whether there was any that was not yet known.
bool Twin::distrust_noise() {
  bool found = false;
  for (Variables::Cell& cell : variables_.cells()) {
    const Count starts = borne_out(cell);
    if (starts >= std::min({cell.trusted, Interpreter::kShort + 1, interpreter_.horizon()}))
      continue;
    cell.trusted = starts;
    found = true;
  }
  return found;
}

}  // namespace lcdcheck::skip
