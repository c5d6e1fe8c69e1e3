#include "models/module/lost_strobe.h"

#include <fmt/format.h>

#include "models/core/bus_table.h"
#include "models/core/units.h"

namespace lcdcheck {

void LostStrobe::on_event(Time now, Pins pins) {
  if (loss_ && pins[loss_->pin] == Level::kUnknown) return;
  loss_.reset();
  const PinSet lost = pins.unknown() & kStrobePins;
  if (lost != 0) loss_ = {pins_in(lost).front(), now};
}

void LostStrobe::judge(Time end, Time tolerated, Ledger& ledger) const {
  if (!loss_ || end - loss_->since <= tolerated) return;
  ledger.require(Rule::kUnknownLevel, false, end, [&] {
    return Complaint{
        fmt::format("{} was X from {} to the end", label_of(loss_->pin), timestamp(loss_->since)),
        "find where the X enters the design: often a register without a reset value, or DB "
        "sampled while it floats"};
  });
}

}  // namespace lcdcheck
