#pragma once

#include <string>

#include "tests/differential/counters/batch.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck::counters {

struct Outcome {
  std::string fault{};  ///< Empty if there is none.
  /// Whether pins still changed once skipping could begin. Runs that stand still agree too easily.
  bool is_telling = false;
  bool ended_sooner = false;  ///< By proof, than with --every-cycle.
};

/// Runs circuit `number` through `program`, as it is and with --every-cycle; or, if its waits are
/// long, only sees that it skips. Leaves the design in `folder`, with the script NUMBER.sh.
Outcome run_both_ways(const Batch& batch, int number, const std::string& program,
                      const ScratchFolder& folder);

}  // namespace lcdcheck::counters
