#include "waves/read/unicode.h"

#include <fmt/format.h>

#include "lcdcheck/error.h"
#include "models/core/text_encoding.h"
#include "waves/read/words.h"

namespace lcdcheck {
namespace {

class Converter : public ByteSource {
 public:
  Converter(std::unique_ptr<PeekableSource> wide, const char* encoding, std::string name)
      : wide_(std::move(wide)), encoding_(encoding), name_(std::move(name)) {}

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
    const std::string_view block = wide_->peek(kBlock);
    std::string_view unread = block;
    std::optional<std::string> narrow = take_as_utf8(unread, encoding_);
    if (!narrow) {
      throw Error(fmt::format(
          "{} begins as UTF-16 or UTF-32 text, but cannot be read as such; save it as UTF-8",
          name_));
    }
    narrow_ = std::move(*narrow);
    wide_->skip(block.size() - unread.size());
  }

  std::unique_ptr<PeekableSource> wide_;
  const char* encoding_;
  std::string name_;
  std::string narrow_;
};

}  // namespace

std::unique_ptr<PeekableSource> as_utf8(std::unique_ptr<PeekableSource> text,
                                        const std::string& name) {
  if (const char* encoding = wide_encoding_of(text->peek(4))) {
    text = std::make_unique<PeekableSource>(
        std::make_unique<Converter>(std::move(text), encoding, name));
  }
  if (starts_with(text->peek(kByteOrderMark.size()), kByteOrderMark))
    text->skip(kByteOrderMark.size());
  return text;
}

}  // namespace lcdcheck
