#pragma once

#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "models/core/observer.h"
#include "models/module/setup.h"
#include "tb/report/report.h"

namespace lcdcheck {

/// What `lcdcheck trace` is asked, beyond the module.
struct TraceOptions {
  std::string file{};               ///< "-" is standard input.
  std::vector<std::string> pins{};  ///< "PIN=SIGNAL"
  std::optional<Frequency> sample_rate{};
  bool midstream = false;
  /// Told now and then how much of the file is read, from 0 to 1, if that is known. May be empty.
  std::function<void(double)> progress{};
};

/// Plays a recorded waveform to the module. Throws Error.
Report replay(const TraceOptions& options, CheckSetup setup, Observer* observer);

/// Prints each signal's name, width and number of changes. Throws Error.
void list_signals(const TraceOptions& options, std::ostream& out);

}  // namespace lcdcheck
