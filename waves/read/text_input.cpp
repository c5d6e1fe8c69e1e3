#include "waves/read/text_input.h"

#include <fmt/format.h>

#include <algorithm>

#include "lcdcheck/error.h"
#include "waves/read/limits.h"

namespace lcdcheck {
namespace {

// Small enough to stay in the processor's cache between the read and the scan.
constexpr std::size_t kUsualBuffer = std::size_t{128} << 10;

std::uint64_t count_line_feeds(const char* from, const char* end) {
  constexpr int kRoundsBeforeOverflow = 255;
  std::uint64_t count = 0;
  while (end - from >= kLaneCount * kRoundsBeforeOverflow) {
    Lanes counts{};
    for (int round = 0; round < kRoundsBeforeOverflow; ++round, from += kLaneCount) {
      counts -= reinterpret_cast<Lanes>(load_lanes(from) == '\n');  // True is -1.
    }
    for (int lane = 0; lane < kLaneCount; ++lane) count += counts[lane];
  }
  return count + std::count(from, end, '\n');
}

}  // namespace

TextInput::TextInput(std::unique_ptr<ByteSource> source, std::string name)
    : source_(std::move(source)),
      name_(std::move(name)),
      buffer_(kUsualBuffer),
      next_(buffer_.data()),
      end_(next_) {}

std::optional<std::string_view> TextInput::line() {
  if (next_ == end_ && !refill()) return std::nullopt;
  const std::string_view line = rest().substr(0, rest().find('\n'));
  next_ += std::min(line.size() + 1, rest().size());
  return line;
}

std::uint64_t TextInput::line_number() const {
  if (next_ == buffer_.data()) return std::max<std::uint64_t>(lines_before_, 1);
  return lines_before_ + count_line_feeds(buffer_.data(), next_ - 1) + 1;
}

void TextInput::fail_at(std::uint64_t line, const std::string& why) const {
  throw Error(fmt::format("{}:{}: {}", name_, line, why));
}

bool TextInput::refill() {
  if (open_end_) return false;
  lines_before_ += count_line_feeds(buffer_.data(), end_);
  held_ -= end_ - buffer_.data();
  std::memmove(buffer_.data(), end_, held_);
  std::size_t whole_lines = 0;
  while (whole_lines == 0) {
    const std::size_t count = read_more();
    if (count == 0) {
      open_end_ = held_ > 0;
      whole_lines = held_;
      break;
    }
    const std::size_t last = std::string_view(buffer_.data() + held_, count).rfind('\n');
    if (last != std::string_view::npos) whole_lines = held_ + last + 1;
    held_ += count;
  }
  next_ = buffer_.data();
  end_ = next_ + whole_lines;
  return whole_lines > 0;
}

std::size_t TextInput::read_more() {
  if (held_ > kLongestLine) {
    fail_at(lines_before_ + 1, fmt::format("the line is longer than the limit of {} MiB, so this "
                                           "does not look like a waveform",
                                           kLongestLine >> 20));
  }
  if (held_ == buffer_.size()) buffer_.resize(std::min(2 * held_, kLongestLine + 1));
  char* const start = buffer_.data() + held_;
  const std::size_t count = source_->read(start, buffer_.size() - held_);

  // Spreadsheets on a Mac may end lines with a carriage return alone.
  const std::string_view text(start, count);
  if (!ends_lines_with_cr_ && text.find('\n') != std::string_view::npos)
    ends_lines_with_cr_ = false;
  if (!ends_lines_with_cr_ && count > 0 && text.find('\r') < count - 1) ends_lines_with_cr_ = true;
  if (ends_lines_with_cr_ == true) std::replace(start, start + count, '\r', '\n');
  return count;
}

}  // namespace lcdcheck
