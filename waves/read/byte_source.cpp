#include "waves/read/byte_source.h"

namespace lcdcheck {

std::string_view PeekableSource::peek(std::size_t count) {
  while (ahead_.size() < count) {
    const std::size_t held = ahead_.size();
    ahead_.resize(count);
    ahead_.resize(held + source_->read(ahead_.data() + held, count - held));
    if (ahead_.size() == held) break;
  }
  return ahead_;
}

std::size_t PeekableSource::read(char* into, std::size_t most) {
  if (ahead_.empty()) return source_->read(into, most);
  const std::size_t count = ahead_.copy(into, most);
  skip(count);
  return count;
}

}  // namespace lcdcheck
