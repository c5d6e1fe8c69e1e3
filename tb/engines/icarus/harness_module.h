#pragma once

#include <string>

#include "tb/engines/engine.h"

namespace lcdcheck {

/// A second top, beside the user's own, which reaches into that by hierarchical names. It makes the
/// clocks and the inputs, and holds the plug-in's pins.
struct HarnessModule {
  std::string verilog{};
  /// Whether the design shows when it drives DB. If not, it is taken to let go for each read.
  bool shows_drive = true;
};

HarnessModule harness_module_for(const Harness& harness,
                                 const std::optional<Job::Recording>& internals);

}  // namespace lcdcheck
