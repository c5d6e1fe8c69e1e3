#include "waves/read/gaps.h"

#include <fmt/format.h>

#include "models/core/units.h"

namespace lcdcheck {

void Gaps::note(std::string_view cause, std::string_view recording, Ending& ending) const {
  if (count_ == 0) return;
  ending.notes.push_back(fmt::format(
      "{} left {} in the {}, {}from {}; nothing there was checked, and the screen lacks what was "
      "written there",
      cause, count_ == 1 ? "a gap" : fmt::format("{} gaps", count_), recording,
      count_ == 1 ? "" : "the first ", timestamp(first_)));
}

}  // namespace lcdcheck
