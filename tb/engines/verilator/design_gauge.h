#pragma once

#include <optional>
#include <string>

#include "models/systemc/kernel_time.h"
#include "tb/engines/verilator/loaded_design.h"

namespace lcdcheck {

/// Tells a rig how far a LoadedDesign has come.
class DesignGauge final : public RunningDesign {
 public:
  DesignGauge(const LoadedDesign& design, const Job& job, bool has_plain_state)
      : design_(design), job_(job), has_plain_state_(has_plain_state) {}

  bool has_spent_budget() override {
    if (!start_) start_ = design_.work();
    return design_.work() - *start_ >= kBudget;
  }

  bool remember_state() override {
    // A window that the user asked for is recorded, however dull.
    if (job_.internals && kernel_now() <= job_.internals->until) return false;
    if (has_plain_state_) remembered_ = design_.state();
    return has_plain_state_ || design_.is_idle_for_ever();
  }

  bool is_in_remembered_state() override {
    return design_.is_idle_for_ever() || design_.state() == remembered_;
  }

 private:
  /// In the edges of a lone clock: 50 million cycles.
  static constexpr std::uint64_t kBudget = 100'000'000;

  const LoadedDesign& design_;
  const Job& job_;
  bool has_plain_state_;
  std::optional<std::uint64_t> start_;
  std::string remembered_;
};

}  // namespace lcdcheck
