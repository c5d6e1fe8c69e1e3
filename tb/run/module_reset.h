#pragma once

#include <functional>

#include "tb/design/circuit/circuit.h"
#include "tb/engines/harness.h"
#include "tb/os/process.h"
#include "tb/rig/rig.h"

namespace lcdcheck {

/// How long the module needs /RST to be held. Nothing else of `setup` counts here.
Time reset_time_of(const CheckSetup& setup);

/// Makes a --reset with no time last as long as the module needs, if it reaches /RST through wires
/// and inverters alone. Returns a note if it does so.
Words hold_module_reset(Harness& harness, const Circuit& circuit, const CheckSetup& setup);

/// The same, where it is known which input /RST comes from, and whether it is inverted on the way.
using ResetSource = std::function<bool(const InputBits&)>;
Words hold_module_reset(Harness& harness, const ResetSource& is_source, bool inverted,
                        const CheckSetup& setup);

}  // namespace lcdcheck
