#include "models/bus/read_driver.h"

#include <fmt/format.h>

#include <algorithm>

#include "models/core/units.h"

namespace lcdcheck {

ReadDriver::ReadDriver(const Profile& profile, const BusInfo& bus) {
  if (!bus.read) return;
  access_ = profile[bus.read->access].value;
  valid_hold_ = profile[bus.read->valid_hold].value;
  driven_hold_ = profile[bus.read->driven_hold].value;
}

void ReadDriver::start(Time now) {
  reading_ = true;
  valid_from_ = now + access_;
  contention_open_ = true;
}

void ReadDriver::stop(Time now, Drive held) {
  reading_ = false;
  held_ = held;
  valid_until_ = now < valid_from_ ? now : now + valid_hold_;
  release_ = now + driven_hold_;
}

Drive ReadDriver::at(Time now, Drive answer) const {
  if (reading_) {
    answer.valid = now >= valid_from_;
    if (!answer.valid) answer.until = std::min(answer.until, valid_from_);
    return answer;
  }
  if (now >= release_) return {};
  const bool valid = now < valid_until_;
  return {held_.pins, held_.byte, valid, valid ? valid_until_ : release_};
}

void ReadDriver::check_against(Level master_drives, Time now, Ledger& ledger) {
  if (!contention_open_ || master_drives == Level::kFloating) return;
  const bool clash = drives(now) && master_drives != Level::kLow;
  if (!clash && drives(now)) return;
  contention_open_ = false;
  ledger.require(Rule::kContention, !clash, now, [&] {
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
