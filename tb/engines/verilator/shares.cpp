#include "tb/engines/verilator/shares.h"

#include <algorithm>
#include <vector>

namespace lcdcheck {
namespace {

// Less is not worth a compiler's start.
constexpr std::size_t kLeastShareBytes = 200'000;

std::size_t cost_of(const Verilated::Part& part) { return part.size / (part.runs_once ? 4 : 1); }

std::string code_of(const Verilated::Part& part, const Verilated& design) {
  std::string code = design.code.substr(part.begin, part.size);
  if (!part.runs_once) return code;
  return "#pragma GCC push_options\n#pragma GCC optimize(\"O0\")\n" + code +
         "#pragma GCC pop_options\n";
}

}  // namespace

Words shares_of(const Verilated& design, std::size_t cores) {
  if (design.code.size() < 2 * kLeastShareBytes) return {design.code};
  std::vector<Verilated::Part> parts = design.parts;
  std::stable_sort(parts.begin() + 1, parts.end(),
                   [](const auto& a, const auto& b) { return cost_of(a) > cost_of(b); });
  const std::size_t count = std::min({cores, parts.size(), design.code.size() / kLeastShareBytes});
  // A header is read once, and its inline functions must not fall under the pragma.
  Words shares(std::max<std::size_t>(count, 1),
               "#undef VL_INLINE_OPT\n#define VL_INLINE_OPT\n#include \"Vdesign__Syms.h\"\n");
  std::vector<std::size_t> costs(shares.size());
  for (const Verilated::Part& part : parts) {
    const auto least = std::min_element(costs.begin(), costs.end());
    *least += cost_of(part);
    shares[least - costs.begin()] += code_of(part, design);
  }
  return shares;
}

}  // namespace lcdcheck
