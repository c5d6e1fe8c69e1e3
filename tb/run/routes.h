#pragma once

#include <memory>

#include "tb/engines/engine.h"
#include "tb/options/options.h"

namespace lcdcheck {

/// A design that an engine has built.
struct Prepared {
  Harness harness{};
  std::unique_ptr<Engine> engine{};
  Built built{};  ///< Its notes tell each route that was taken.
  bool hides_unknown_levels = false;
};

/// Builds the design on the fastest engine that is right for it. Throws Error if none is.
std::unique_ptr<Prepared> prepare(const Job& job, const RunOptions& options,
                                  const CheckSetup& setup);

}  // namespace lcdcheck
