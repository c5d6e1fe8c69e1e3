#include "tb/report/png.h"

#include <png.h>

#include <array>
#include <cstdint>
#include <ostream>

#include "lcdcheck/error.h"

namespace lcdcheck {

void write_png(const Report& report, std::ostream& out) {
  constexpr std::size_t kScale = 4;
  // Yellow-green glass, then a lit dot.
  constexpr std::array<std::uint8_t, 6> kPalette = {0xB9, 0xD4, 0x4A, 0x1B, 0x2A, 0x12};

  const std::vector<std::string>& dots = report.result.screen.dots;
  std::vector<std::uint8_t> pixels;
  for (std::size_t y = 0; y < dots.size() * kScale; ++y) {
    for (const char dot : dots[y / kScale]) pixels.insert(pixels.end(), kScale, dot == '#' ? 1 : 0);
  }

  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = dots.empty() ? 0 : dots.front().size() * kScale;
  image.height = dots.size() * kScale;
  image.format = PNG_FORMAT_RGB_COLORMAP;
  image.colormap_entries = 2;
  std::string bytes(PNG_IMAGE_PNG_SIZE_MAX(image), '\0');
  png_alloc_size_t size = bytes.size();
  if (png_image_write_to_memory(&image, bytes.data(), &size, 0, pixels.data(), 0,
                                kPalette.data()) == 0) {
    throw Error(std::string("cannot make screen.png: ") + image.message);
  }
  out.write(bytes.data(), static_cast<std::streamsize>(size));
}

}  // namespace lcdcheck
