#pragma once

#include <iosfwd>

#include "models/core/observer.h"
#include "models/module/setup.h"
#include "tb/options/options.h"
#include "tb/report/report.h"

namespace lcdcheck {

/// Plays a recorded waveform to the module, until its end or an Interruption. Throws Error.
Report replay(const TraceOptions& options, CheckSetup setup, Observer* observer);

/// Prints each signal's name, width and number of changes. Throws Error.
void list_signals(const TraceOptions& options, std::ostream& out);

}  // namespace lcdcheck
