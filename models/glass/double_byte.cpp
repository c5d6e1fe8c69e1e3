#include "models/glass/double_byte.h"

#include <fmt/format.h>
#include <iconv.h>

#include <array>

#include "lcdcheck/error.h"
#include "models/glass/character.h"

namespace lcdcheck {
namespace {

class Decoder {
 public:
  explicit Decoder(const char* encoding) : iconv_(iconv_open("UTF-8", encoding)) {
    if (reinterpret_cast<std::intptr_t>(iconv_) == -1) {
      throw Error(fmt::format(
          "this system's iconv cannot read {} text; install the C library's gconv modules",
          encoding));
    }
  }
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder() { iconv_close(iconv_); }

  char32_t decode(std::uint16_t code) {
    std::array<char, 2> bytes = {static_cast<char>(code >> 8), static_cast<char>(code)};
    std::array<char, 8> utf8{};
    char* in = bytes.data();
    char* out = utf8.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = utf8.size();
    if (iconv(iconv_, &in, &in_left, &out, &out_left) != 0) return kUnknownGlyph;
    return from_utf8({utf8.data(), utf8.size() - out_left});
  }

 private:
  iconv_t iconv_;
};

}  // namespace

char32_t from_big5(std::uint16_t code) {
  thread_local Decoder decoder("BIG5");
  return decoder.decode(code);
}

char32_t from_gb2312(std::uint16_t code) {
  thread_local Decoder decoder("GB2312");
  return decoder.decode(code);
}

}  // namespace lcdcheck
