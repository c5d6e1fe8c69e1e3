#include "models/bus/read_driver.h"

#include <fmt/format.h>

#include "models/core/units.h"

namespace lcdcheck {

ReadDriver::ReadDriver(const Profile& profile, const BusInfo& bus) {
  if (!bus.read) return;
  access_ = profile[bus.read->access].value;
  valid_hold_ = profile[bus.read->valid_hold].value;
  driven_hold_ = profile[bus.read->driven_hold].value;
}

void ReadDriver::judge_contention(Time now, Ledger& ledger) {
  contention_open_ = false;
  ledger.require(Rule::kContention, !drives(now), now, [&] {
    if (reading_) {
      return Complaint{"the master drove DB during a read",
                       "release DB before a read strobe begins; if no read was meant, keep the "
                       "read line inactive"};
    }
    return Complaint{
        fmt::format("the master drove DB {} after a read, while the module still did",
                    to_string(now - (release_ - driven_hold_))),
        fmt::format("after a read, leave DB released for {} or more", to_string(driven_hold_))};
  });
}

}  // namespace lcdcheck
