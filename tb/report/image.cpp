#include "tb/report/image.h"

#include <fmt/format.h>
#include <png.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <memory>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/core/text_encoding.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kLargestFile = std::size_t{64} << 20;
constexpr std::size_t kLargestScale = 32;
constexpr std::uint8_t kBlack = 0;
constexpr std::uint8_t kWhite = 255;

struct Size {
  std::size_t width;
  std::size_t height;
};

/// A picture of the glass, `scale` pixels to a dot each way.
struct Picture {
  std::size_t scale;
  std::vector<std::uint8_t> greys;  ///< Row by row.
};

std::size_t scale_of(Size picture, Size glass) {
  const std::size_t scale = picture.width / glass.width;
  if (scale == 0 || scale > kLargestScale || picture.width != scale * glass.width ||
      picture.height != scale * glass.height) {
    throw Error(fmt::format(
        "it is {}x{} pixels, and the glass has {}x{} dots; give a picture of that size or of up "
        "to {} times it, such as a run's screen.png",
        picture.width, picture.height, glass.width, glass.height, kLargestScale));
  }
  return scale;
}

Picture read_png(std::string_view bytes, Size glass) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  const std::unique_ptr<png_image, void (*)(png_imagep)> cleanup(&image, png_image_free);
  const auto check = [&](int succeeded) {
    if (succeeded == 0) throw Error("the PNG is damaged: " + printable(image.message));
  };

  check(png_image_begin_read_from_memory(&image, bytes.data(), bytes.size()));
  const std::size_t scale = scale_of({image.width, image.height}, glass);
  image.format = PNG_FORMAT_GRAY;
  image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  // What is transparent shows this background, and so is not lit.
  std::vector<std::uint8_t> greys(PNG_IMAGE_SIZE(image), kWhite);
  check(png_image_finish_read(&image, nullptr, greys.data(), 0, nullptr));
  return {scale, std::move(greys)};
}

/// Netpbm's bitmap, plain (P1) or raw (P4), in which 1 is black.
class PbmReader {
 public:
  explicit PbmReader(std::string_view bytes) : raw_(bytes[1] == '4'), rest_(bytes.substr(2)) {}

  Picture read(Size glass) {
    const Size size{number("width"), number("height")};
    Picture picture{scale_of(size, glass), {}};
    picture.greys = raw_ ? raw_pixels(size) : plain_pixels(size);
    skip_blanks();
    if (!rest_.empty()) throw Error("the PBM has more pixels than its header says");
    return picture;
  }

 private:
  static constexpr std::string_view kBlanks = " \t\r\n\v\f";

  void skip(std::size_t count) { rest_.remove_prefix(std::min(count, rest_.size())); }

  void skip_comment() {
    if (rest_.substr(0, 1) == "#") skip(rest_.find_first_of("\r\n"));
  }

  void skip_blanks() {
    for (std::size_t before = 0; before != rest_.size();) {
      before = rest_.size();
      skip(rest_.find_first_not_of(kBlanks));
      skip_comment();
    }
  }

  std::size_t number(std::string_view name) {
    skip_blanks();
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    if (error != std::errc()) throw Error(fmt::format("the PBM's header has no valid {}", name));
    skip(end - rest_.data());
    return value;
  }

  std::vector<std::uint8_t> raw_pixels(Size size) {
    skip_comment();
    skip(1);  // Exactly one blank ends the header.
    const std::size_t stride = (size.width + 7) / 8;
    if (rest_.size() < stride * size.height) throw Error("the PBM is cut short");
    // Blanks after the pixels would be let pass, and with them a shifted picture.
    if (rest_.size() > stride * size.height && rest_.substr(stride * size.height) != "\n") {
      throw Error("the PBM has more bytes than its header says; were its line ends converted?");
    }
    std::vector<std::uint8_t> greys;
    for (std::size_t y = 0; y < size.height; ++y) {
      for (std::size_t x = 0; x < size.width; ++x) {
        greys.push_back((rest_[y * stride + x / 8] & 0x80 >> x % 8) != 0 ? kBlack : kWhite);
      }
    }
    rest_ = {};
    return greys;
  }

  std::vector<std::uint8_t> plain_pixels(Size size) {
    std::vector<std::uint8_t> greys;
    while (greys.size() < size.width * size.height) {
      skip_blanks();
      if (rest_.empty()) throw Error("the PBM is cut short");
      if (rest_[0] != '0' && rest_[0] != '1') {
        throw Error(fmt::format("row {} of the PBM has {} where 0 or 1 belongs",
                                greys.size() / size.width + 1, in_quotes(rest_.substr(0, 1))));
      }
      greys.push_back(rest_[0] == '1' ? kBlack : kWhite);
      skip(1);
    }
    return greys;
  }

  bool raw_;
  std::string_view rest_;
};

std::string bytes_of(const std::filesystem::path& file) {
  std::ifstream in(file, std::ios::binary);
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (in) {
    in.read(block.data(), block.size());
    bytes.append(block.data(), in.gcount());
    if (bytes.size() > kLargestFile) {
      throw Error(fmt::format("it is larger than {} MiB", kLargestFile >> 20));
    }
  }
  if (!in.eof()) throw Error(std::strerror(errno));
  return bytes;
}

Picture read_picture(std::string_view bytes, Size glass) {
  if (bytes.substr(0, 4) == "\x89PNG") return read_png(bytes, glass);
  if (starts_with(bytes, kByteOrderMark)) bytes.remove_prefix(kByteOrderMark.size());
  if (bytes.substr(0, 2) == "P1" || bytes.substr(0, 2) == "P4") return PbmReader(bytes).read(glass);
  if (bytes.substr(0, 2) == "\xFF\xFE" || bytes.substr(0, 2) == "\xFE\xFF") {
    throw Error("it is UTF-16 text; save a PBM as plain ASCII");
  }
  throw Error(bytes.empty() ? "it is empty" : "it is neither a PNG nor a PBM (P1 or P4)");
}

bool is_dark(const Picture& picture, Size glass, std::size_t x, std::size_t y) {
  const std::size_t scale = picture.scale;
  std::size_t sum = 0;
  for (std::size_t row = y * scale; row < (y + 1) * scale; ++row) {
    for (std::size_t column = x * scale; column < (x + 1) * scale; ++column) {
      sum += picture.greys[row * glass.width * scale + column];
    }
  }
  return 2 * sum < kWhite * scale * scale;
}

}  // namespace

std::vector<std::string> read_image(const std::filesystem::path& file, int width, int height) {
  const Size glass{static_cast<std::size_t>(width), static_cast<std::size_t>(height)};
  try {
    if (width <= 0 || height <= 0) throw Error("the glass has no dots to compare it with");
    const Picture picture = read_picture(bytes_of(file), glass);
    std::vector<std::string> dots(glass.height);
    for (std::size_t y = 0; y < glass.height; ++y) {
      for (std::size_t x = 0; x < glass.width; ++x) {
        dots[y] += is_dark(picture, glass, x, y) ? '#' : '.';
      }
    }
    return dots;
  } catch (const Error& error) {
    throw Error(fmt::format("cannot use the image {}: {}", in_quotes(file.string()), error.what()));
  }
}

}  // namespace lcdcheck
