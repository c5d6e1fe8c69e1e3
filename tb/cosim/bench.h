#pragma once

#include <optional>

#include "models/module/setup.h"
#include "tb/cosim/loaded_design.h"
#include "tb/cosim/stimulus.h"
#include "tb/report/report.h"

namespace lcdcheck {

/// The SystemC bench of `lcdcheck run`: plays `stimulus` to the design with a module on its pins,
/// for `duration` or until there is nothing more to see. Gives the report its result, its ending
/// and whether it was aborted. Throws Error.
Report simulate(LoadedDesign& design, const Stimulus& stimulus, std::optional<Time> duration,
                const CheckSetup& setup, Observer* observer);

}  // namespace lcdcheck
