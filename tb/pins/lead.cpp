#include "tb/pins/lead.h"

#include <algorithm>
#include <tuple>

namespace lcdcheck {
namespace {

constexpr int kWidestLead = 64;

auto run_of(const Lead& lead) {
  const PinName& name = lead.name;
  return std::tie(name.pin, name.family, name.core, name.direction, name.active_low, lead.port);
}

/// Joins D4, D5, D6 and D7, or the bits of a vector that was dumped bit by bit, into one lead.
std::vector<Lead> with_runs_joined(std::vector<Lead> leads) {
  std::stable_sort(leads.begin(), leads.end(), [](const Lead& a, const Lead& b) {
    return std::tuple(run_of(a), a.name.number) < std::tuple(run_of(b), b.name.number);
  });
  std::vector<Lead> joined;
  for (Lead& lead : leads) {
    Lead* run = joined.empty() ? nullptr : &joined.back();
    if (run != nullptr && run_of(*run) == run_of(lead) && run->name.number &&
        lead.name.number == *run->name.number + static_cast<int>(run->bits.size())) {
      run->bits.push_back(lead.bits[0]);
    } else {
      joined.push_back(std::move(lead));
    }
  }
  return joined;
}

}  // namespace

std::map<std::string, LeadScope> gather_leads(const std::vector<Signal>& signals,
                                              const Interface& interface) {
  std::map<std::string, LeadScope> scopes;
  for (std::size_t at = 0; at < signals.size(); ++at) {
    const Signal& signal = signals[at];
    if (signal.width() > kWidestLead) continue;
    if (const auto name = read_pin_name(signal, interface.pins())) {
      Lead lead{*name, bits_of(signals, at), signal.direction};
      // CS1 has the lowest index, whichever way the range runs.
      if (name->pin == Pin::kCs1 && signal.left < signal.right) {
        std::reverse(lead.bits.begin(), lead.bits.end());
      }
      scopes[signal.scope].leads.push_back(std::move(lead));
    }
  }
  for (const Signal& signal : signals) {
    const auto scope = scopes.find(signal.scope);
    if (scope != scopes.end() && is_named_as_clock(signal)) scope->second.clocked = true;
  }
  for (auto& [path, scope] : scopes) scope.leads = with_runs_joined(std::move(scope.leads));
  return scopes;
}

}  // namespace lcdcheck
