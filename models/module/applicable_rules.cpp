#include "models/module/applicable_rules.h"

#include "models/core/rule_table.h"

namespace lcdcheck {
namespace {

bool applies(Rule rule, const CheckSetup& setup) {
  const Profile& profile = setup.profile;
  const bool serial = setup.wiring.serial();
  const bool bus_8080 = profile.chip == ChipKind::kT6963c;
  const bool bus_6800 = !serial && !bus_8080;

  if (rule == Rule::kPwel) return bus_6800 && profile.has(Figure::kPwel);
  if (rule <= Rule::kTedge) return bus_6800;
  if (rule <= Rule::kTacc) return bus_8080;
  if (rule <= Rule::kTcsh) return serial;
  switch (rule) {
    case Rule::kPowerOn:
      return profile.has(Figure::kPowerOn);
    case Rule::kReset:
      return profile.has(Figure::kReset);
    case Rule::kAddressChange:
      return bus_6800;
    case Rule::kNibbleOrder:
      return bus_6800 && profile.chip != ChipKind::kKs0108;
    case Rule::kContention:
    case Rule::kStaleRead:
    case Rule::kReadMismatch:
      return !serial;
    case Rule::kExpectText:
      return profile.chip != ChipKind::kKs0108;
    case Rule::kStatusCheck:
      return bus_8080;
    case Rule::kIdleClock:
      return serial;
    default:
      return true;
  }
}

Severity severity_of(Rule rule, ChipKind chip) {
  // These two sheets give no execution time, so the profile's figure is an assumption.
  const bool assumed = chip == ChipKind::kKs0108 || chip == ChipKind::kT6963c;
  return rule == Rule::kBusy && assumed ? Severity::kWarning : info_of(rule).severity;
}

}  // namespace

std::vector<RuleResult> applicable_rules(const CheckSetup& setup) {
  std::vector<RuleResult> rules;
  for (const RuleInfo& info : rule_table()) {
    if (applies(info.rule, setup)) {
      rules.push_back({info.rule, severity_of(info.rule, setup.profile.chip)});
    }
  }
  return rules;
}

}  // namespace lcdcheck
