#include "models/chips/character/laps.h"

namespace lcdcheck {

void Laps::check(bool cgram, Time now, Ledger& ledger) {
  ledger.require(Rule::kAddressRange, !any(), now, [&] {
    if (cgram) {
      return Complaint{"data ran past the end of CGRAM",
                       "after defining glyphs, send set DDRAM address before writing text"};
    }
    return Complaint{"data ran past the end of DDRAM, where the datasheet gives no next address",
                     "send set DDRAM address at the start of each screen or row"};
  });
  clear();
}

}  // namespace lcdcheck
