#include "tb/report/terminal/transfer_list.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <ostream>
#include <vector>

#include "models/core/text.h"
#include "models/core/units.h"

namespace lcdcheck {

void TransferList::on_start(const Wiring& wiring) { wiring_ = wiring; }

void TransferList::on_transfer(const Transfer& transfer) {
  const bool polls = transfer.access == Access::kReadStatus;
  if (held_ && polls && transfer.byte == held_->byte && transfer.chips == held_->chips) {
    ++repeats_;
    return;
  }
  finish();
  held_ = transfer;
  repeats_ = 1;
  if (!polls) finish();
}

void TransferList::finish() {
  if (!held_) return;
  out_ << fmt::format("{:>16}  {}{}\n", timestamp(held_->end), printable(describe(*held_, wiring_)),
                      repeats_ > 1 ? fmt::format(", {} times", repeats_) : "");
  held_.reset();
}

std::string describe(const Transfer& transfer, Wiring wiring) {
  if ((wiring.connected & kSelectPins) == 0) return describe(transfer);
  std::vector<int> chips;
  for (int chip = 0; transfer.chips >> chip != 0; ++chip) {
    if ((transfer.chips >> chip & 1) != 0) chips.push_back(chip + 1);
  }
  return fmt::format("chip {}: {}", fmt::join(chips, "+"), describe(transfer));
}

}  // namespace lcdcheck
