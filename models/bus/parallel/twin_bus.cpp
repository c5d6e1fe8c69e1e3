#include "models/bus/parallel/twin_bus.h"

#include <string_view>
#include <utility>

namespace lcdcheck {

TwinBus::TwinBus(const Profile& profile, Wiring wiring, BusTarget& upper, BusTarget& lower,
                 Ledger& ledger)
    : ledger_(ledger),
      halves_{Bus6800(profile, wiring, upper, ledger, Pin::kE),
              Bus6800(profile, wiring, lower, ledger, Pin::kE2)} {}

void TwinBus::begin(Pins pins) {
  for (Bus6800& half : halves_) half.begin(pins);
}

void TwinBus::apply(Time now, Pins before, Pins after) {
  constexpr std::array<std::string_view, 2> kWhich = {" (on E, rows 1 and 2)",
                                                      " (on E2, rows 3 and 4)"};
  std::vector<Ledger::Entry>& entries = ledger_.entries();
  for (std::size_t half = 0; half < halves_.size(); ++half) {
    std::size_t entry = entries.size();
    halves_[half].apply(now, before, after);
    for (; entry < entries.size(); ++entry) entries[entry].finding.message += kWhich[half];
  }
  const bool both_read = halves_[0].read_with(after) && halves_[1].read_with(after);
  if (std::exchange(both_read_, both_read) || !both_read) return;
  ledger_.require(Rule::kContention, false, now, [] {
    return Complaint{"a read had both E and E2 high",
                     "read one controller at a time; each has its own busy flag"};
  });
}

ReadRequest TwinBus::read_with(Pins pins) const {
  const ReadRequest upper = halves_[0].read_with(pins);
  return upper ? upper : halves_[1].read_with(pins);
}

}  // namespace lcdcheck
