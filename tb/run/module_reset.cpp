#include "tb/run/module_reset.h"

#include <fmt/format.h>

#include <algorithm>

#include "models/core/text.h"
#include "models/core/units.h"
#include "tb/design/circuit/wires.h"

namespace lcdcheck {

Time reset_time_of(const CheckSetup& setup) {
  Time needed;
  for (const Figure figure : {Figure::kReset, Figure::kPowerOnReset}) {
    if (setup.profile.has(figure)) needed = std::max(needed, setup.profile[figure].value);
  }
  return needed + setup.settings.skew;
}

Words hold_module_reset(Harness& harness, const ResetSource& is_source, bool inverted,
                        const CheckSetup& setup) {
  Stimulus& stimulus = harness.stimulus;
  for (const Stimulus::Reset& reset : stimulus.resets) {
    const InputBits& bits = stimulus.inputs[reset.input];
    if (reset.timed || !is_source(bits) || reset.active_level != inverted) continue;
    const Time needed = reset_time_of(setup);
    if (!stimulus.hold(reset, needed)) return {};
    return {
        fmt::format("{} is also the module's /RST, so it was held for the {} that the module needs",
                    in_quotes(bits.name), to_string(needed))};
  }
  return {};
}

Words hold_module_reset(Harness& harness, const Circuit& circuit, const CheckSetup& setup) {
  const PinSource& pin = harness.pins[Pin::kRstN];
  if (!is_wired_to_signal(pin)) return {};
  const auto variable_of = [&](std::size_t signal) {
    return circuit.top().variable_at(harness.path_of(signal));
  };
  const Wire origin = origin_of({variable_of(pin.signal), pin.offset, pin.inverted}, circuit);
  const Bit source = origin.from_outside(circuit);
  const auto is_source = [&](const InputBits& bits) {
    return source.variable == variable_of(bits.port) && source.offset == bits.offset;
  };
  return hold_module_reset(harness, is_source, origin.inverted, setup);
}

}  // namespace lcdcheck
