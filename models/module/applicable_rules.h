#pragma once

#include <vector>

#include "lcdcheck/result.h"
#include "models/module/setup.h"

namespace lcdcheck {

/// The rules that apply to a module as it is wired, in the table's order, with their severities.
std::vector<RuleResult> applicable_rules(const CheckSetup& setup);

}  // namespace lcdcheck
