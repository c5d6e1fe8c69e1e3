#include "tb/demo/scene.h"

#include <fmt/format.h>

#include <array>

namespace lcdcheck {

void draw(Driver& driver, const Scene& scene) {
  for (const Stretch& block : scene) driver.write(block.place, block.bytes);
}

std::optional<std::string> differences(Driver& driver, const Scene& scene) {
  constexpr std::array kMemoryNames = {"text", "glyphs", "graphics"};
  int count = 0;
  std::string first;
  for (const auto& [place, written] : scene) {
    const Bytes read = driver.read(place, written.size());
    for (std::size_t at = 0; at < written.size(); ++at) {
      if (read[at] == written[at] || ++count > 1) continue;
      first = fmt::format("0x{:02X} for 0x{:02X} in row {}, byte {} of the {}", read[at],
                          written[at], place.row, place.column + at,
                          kMemoryNames.at(static_cast<std::size_t>(place.memory)));
    }
  }
  if (count == 0) return std::nullopt;
  return fmt::format("{} of the bytes read back differ from what was written, first {}", count,
                     first);
}

}  // namespace lcdcheck
