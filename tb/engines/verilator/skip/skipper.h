#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "tb/engines/verilator/skip/code/reader.h"
#include "tb/engines/verilator/skip/searches.h"

namespace lcdcheck::skip {

/// Runs a model's clocks, and jumps the cycles in which it is proved only to count. While there are
/// none, it spends a few percent of the time on looking for them.
class Skipper {
 public:
  /// `runner` and the `size` bytes of `model` must outlive this. `code` is called at most once, and
  /// not in a short run.
  Skipper(Runner& runner, char* model, std::size_t size, std::function<ModelCode()> code);

  /// As Runner::run_edges. `clocks` must be the same each time.
  Time run(Clocks& clocks, std::int64_t limit_ps) {
    is_endless_ = false;
    return limit_ps <= rest_until_ps_ ? runner_.run_edges(clocks, limit_ps)
                                      : search(clocks, limit_ps);
  }

  /// Whether the last run() proved that no output will ever change, unless an input does.
  bool is_endless() const { return is_endless_; }

  /// What all the searching and proving has cost, in edges that take as long to evaluate.
  std::uint64_t cost() const { return stretch_ ? stretch_->cost() : 0; }

 private:
  Time search(Clocks& clocks, std::int64_t limit_ps);
  void prepare(Clocks& clocks);
  bool search_stretch();
  void give_up_search();
  void rest(const Beat& beat, Count edges);

  Runner& runner_;
  char* model_;
  std::size_t size_;
  std::function<ModelCode()> code_;
  std::optional<Twin> twin_;
  std::optional<Stretch> stretch_;
  CounterSearch counters_;
  LoopSearch loops_;

  bool looks_for_loops_ = false;
  int failures_ = 0;  ///< Of searches, one after another.
  std::int64_t rest_until_ps_ = 0;
  bool is_endless_ = false;
};

}  // namespace lcdcheck::skip
