#include "models/module/supply.h"

namespace lcdcheck {

void Supply::rose(Time now) {
  if (fall_ && profile_.has(Figure::kPowerOff)) {
    ledger_.measure(Rule::kPowerOff, *fall_, now, profile_[Figure::kPowerOff]);
  }
}

void Supply::latch(const Strobe& strobe) {
  if (is_read(strobe.access)) return;
  ledger_.require(Rule::kPowerOn, false, strobe.end, [] {
    return Complaint{"a write came while the supply was off, and was lost",
                     "switch the supply on before the start-up; if the switch is active low, give "
                     "--pin 'power=!SIGNAL'"};
  });
}

}  // namespace lcdcheck
