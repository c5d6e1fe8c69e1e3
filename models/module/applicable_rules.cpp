#include "models/module/applicable_rules.h"

#include "models/core/rule_table.h"

namespace lcdcheck {
namespace {

bool applies(Rule rule, const CheckSetup& setup) {
  const Profile& profile = setup.profile;
  const RuleSet of_other_buses = on_any_bus(&BusInfo::rules) & ~setup.bus().rules;
  if ((rule_set(rule) & of_other_buses) != 0) return false;
  switch (rule) {
    case Rule::kPwel:
      return profile.has(Figure::kPwel);
    case Rule::kPowerOn:
      return profile.has(Figure::kPowerOn) || setup.wiring.has(Pin::kPower);
    case Rule::kPowerOff:
      return profile.has(Figure::kPowerOff) && setup.wiring.has(Pin::kPower);
    case Rule::kReset:
      return profile.has(Figure::kReset);
    case Rule::kNibbleOrder:
      return setup.has_nibbles();
    case Rule::kExpectText:
      return profile.chip != ChipKind::kKs0108;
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
