#include "waves/read/unicode.h"

#include <fmt/format.h>
#include <iconv.h>

#include <cerrno>
#include <cstdint>

#include "lcdcheck/error.h"
#include "waves/read/words.h"

namespace lcdcheck {
namespace {

using namespace std::string_view_literals;

struct Encoding {
  std::string_view mark;
  const char* name;
};

// UTF-32LE comes first, since its mark begins with that of UTF-16LE.
constexpr Encoding kWideEncodings[] = {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                       {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                       {"\xFF\xFE"sv, "UTF-16LE"},
                                       {"\xFE\xFF"sv, "UTF-16BE"}};

const char* wide_encoding_of(std::string_view start) {
  for (const Encoding& encoding : kWideEncodings) {
    if (starts_with(start, encoding.mark)) return encoding.name;
  }
  // Without a mark, ASCII shows by a zero in every second byte.
  if (start.size() < 4 || (start[0] == 0) == (start[1] == 0)) return nullptr;
  if ((start[0] == 0) != (start[2] == 0) || (start[1] == 0) != (start[3] == 0)) return nullptr;
  return start[0] == 0 ? "UTF-16BE" : "UTF-16LE";
}

class Converter : public ByteSource {
 public:
  Converter(std::unique_ptr<PeekableSource> wide, const char* encoding, std::string name)
      : wide_(std::move(wide)), name_(std::move(name)), state_(iconv_open("UTF-8", encoding)) {
    if (reinterpret_cast<std::intptr_t>(state_) == -1) refuse();
  }
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() override { iconv_close(state_); }

  std::size_t read(char* into, std::size_t most) override {
    if (narrow_.empty()) convert_some();
    const std::size_t count = narrow_.copy(into, most);
    narrow_.erase(0, count);
    return count;
  }

  bool was_cut() const override { return wide_->was_cut(); }

 private:
  void convert_some() {
    constexpr std::size_t kBlock = 1 << 14;
    std::string block(wide_->peek(kBlock));
    narrow_.resize(2 * block.size());
    char* from = block.data();
    char* to = narrow_.data();
    std::size_t unread = block.size();
    std::size_t room = narrow_.size();
    // Any other failure is half a character at the block's end, which the next block completes.
    if (iconv(state_, &from, &unread, &to, &room) == SIZE_MAX && errno == EILSEQ) refuse();
    wide_->skip(block.size() - unread);
    narrow_.resize(narrow_.size() - room);
  }

  [[noreturn]] void refuse() const {
    throw Error(fmt::format(
        "{} begins as UTF-16 or UTF-32 text, but cannot be read as such; save it as UTF-8", name_));
  }

  std::unique_ptr<PeekableSource> wide_;
  std::string name_;
  iconv_t state_;
  std::string narrow_;
};

}  // namespace

std::unique_ptr<PeekableSource> as_utf8(std::unique_ptr<PeekableSource> text,
                                        const std::string& name) {
  if (const char* encoding = wide_encoding_of(text->peek(4))) {
    text = std::make_unique<PeekableSource>(
        std::make_unique<Converter>(std::move(text), encoding, name));
  }
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  if (starts_with(text->peek(kMark.size()), kMark)) text->skip(kMark.size());
  return text;
}

}  // namespace lcdcheck
