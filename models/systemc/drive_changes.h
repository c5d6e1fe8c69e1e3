#pragma once

#include "models/bus/read_driver.h"

namespace lcdcheck {

/// Such a change waits for one delta cycle. A limit met exactly passes, so a clock edge reads the
/// data at both ends of its valid time: it comes in the first delta cycle, as a clock's edge does,
/// and goes in the second.
inline bool takes_data_away(const Drive& from, const Drive& to) {
  const auto has_data = [](const Drive& some) { return some.pins != 0 && some.valid; };
  return has_data(from) && !has_data(to);
}

inline bool looks_the_same(const Drive& a, const Drive& b) {
  return a.pins == b.pins && (a.pins == 0 || (a.byte == b.byte && a.valid == b.valid)) &&
         a.pulls_sda == b.pulls_sda;
}

}  // namespace lcdcheck
