#include "models/chips/hd44780/recovery_check.h"

namespace lcdcheck::hd44780 {

RecoveryCheck::RecoveryCheck(const Profile& profile) {
  if (profile.has(Figure::kBusyRecovery)) limit_ = profile[Figure::kBusyRecovery];
}

void RecoveryCheck::follow(const Transfer& transfer, Ledger& ledger) {
  if (!limit_) return;
  if (transfer.access == Access::kReadStatus) {
    const bool busy = (transfer.byte & 0x80) != 0;
    if (said_busy_ && !busy) said_ready_ = transfer.end;
    said_busy_ = busy;
    return;
  }
  if (said_ready_) ledger.measure(Rule::kBusy, *said_ready_, transfer.end, *limit_);
  said_busy_ = false;
  said_ready_.reset();
}

}  // namespace lcdcheck::hd44780
