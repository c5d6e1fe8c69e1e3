#include "models/chips/ks0108/display.h"

#include "models/glass/frame.h"

namespace lcdcheck::ks0108 {

Screen Display::screen() const {
  Frame frame(kColumns, kLines);
  for (unsigned row = 0; on && row < kLines; ++row) {
    const unsigned line = (row + start_line) % kLines;
    for (unsigned y = 0; y < kColumns; ++y) {
      // DB0 is the top dot of a page.
      const std::uint8_t byte = ram[address_of(line / kLinesPerPage, y)];
      frame.set(y, row, (byte >> line % kLinesPerPage & 1) != 0);
    }
  }
  return {on, {}, frame.dots()};
}

std::uint64_t Display::fingerprint() const {
  return on ? hash_of({ram.fingerprint(), start_line}) : 0;
}

}  // namespace lcdcheck::ks0108
