#pragma once

#include "models/core/observer.h"
#include "models/module/setup.h"
#include "tb/report/report.h"

namespace lcdcheck {

/// Runs the reference master against a module, with its C driver as the host. A picture that does
/// not read back, or a module that stays busy, gives an aborted report. Once in a process. Throws
/// Error.
Report run_demo(const CheckSetup& setup, bool serial, Observer* observer);

}  // namespace lcdcheck
