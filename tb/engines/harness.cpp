#include "tb/engines/harness.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace lcdcheck {

bool Harness::has_enable() const { return pins.db_oe[7].kind != PinSource::Kind::kAbsent; }
bool Harness::has_input() const { return pins.db_in[7].kind != PinSource::Kind::kAbsent; }

std::string escaped(const std::string& name) { return "\\" + name + " "; }

std::string concatenation(const std::vector<std::string>& bits) {
  return fmt::format("{{{}}}", fmt::join(bits.rbegin(), bits.rend(), ", "));
}

std::string level_of(const PinSource& pin) {
  if (!is_wired_to_signal(pin)) return pin.kind == PinSource::Kind::kHigh ? "1'b1" : "1'b0";
  return fmt::format("{}port_{}[{}]", pin.inverted ? "~" : "", pin.signal, pin.offset);
}

std::string reading(const PinMap& pins) {
  return pins.wiring.has(Pin::kRdN) ? "!(" + level_of(pins[Pin::kRdN]) + ")"
                                    : level_of(pins[Pin::kRw]);
}

std::vector<std::string> stimulus_terms(const Stimulus& stimulus, std::size_t port, int width) {
  std::vector<std::string> terms;
  const auto place = [&](const char* kind, std::size_t number, const InputBits& bits) {
    if (bits.port != port) return;
    terms.push_back(width == 1 ? fmt::format("{}_{}", kind, number)
                               : fmt::format("{}'({}_{}) << {}", width, kind, number, bits.offset));
  };
  for (std::size_t i = 0; i < stimulus.clocks.size(); ++i)
    place("clock", i, stimulus.clocks[i].bit);
  for (std::size_t i = 0; i < stimulus.inputs.size(); ++i) place("input", i, stimulus.inputs[i]);
  if (terms.empty()) terms.emplace_back("'0");
  return terms;
}

}  // namespace lcdcheck
