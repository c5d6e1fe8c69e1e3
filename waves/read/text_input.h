#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "waves/read/byte_source.h"
#include "waves/read/lanes.h"
#include "waves/read/words.h"

namespace lcdcheck {

/// Text that is read by words or lines, through a buffer that holds only whole lines.
///
/// What it returns is valid until the buffer is used up and more is asked for.
class TextInput {
 public:
  TextInput(std::unique_ptr<ByteSource> source, std::string name);

  /// The next line without its line feed, or none at the end.
  std::optional<std::string_view> line();

  /// The next run of characters that are not blank, or an empty one at the end.
  std::string_view word() {
    while (!skip_blanks()) {
      if (!refill()) return {};
    }
    const char* const start = next_;
    std::uint64_t blanks = 0;
    while (end_ - next_ >= kLaneCount && (blanks = mask_of(load_lanes(next_) <= ' ')) == 0) {
      next_ += kLaneCount;
    }
    if (blanks != 0) next_ += lowest_bit(blanks);
    while (next_ != end_ && !is_blank(*next_)) ++next_;
    return {start, static_cast<std::size_t>(next_ - start)};
  }

  /// Moves to the next word, if the buffer has one.
  bool skip_blanks() {
    while (next_ != end_ && is_blank(*next_)) ++next_;
    return next_ != end_;
  }

  /// What is left in the buffer, and a way to move about in it.
  std::string_view rest() const { return {next_, static_cast<std::size_t>(end_ - next_)}; }
  void move_to(const char* place) { next_ = place; }

  /// Whether what was just read runs into the end of the text, with no line feed after it.
  bool at_open_end() const { return open_end_ && next_ == end_; }
  /// After the end: whether the stream under the text stopped short.
  bool was_cut() const { return source_->was_cut(); }

  const std::string& name() const { return name_; }
  /// Of what was just read, from 1. It takes a while to count.
  std::uint64_t line_number() const;

  /// Throws an Error that names the file and the line.
  [[noreturn]] void fail(const std::string& why) const { fail_at(line_number(), why); }
  [[noreturn]] void fail_at(std::uint64_t line, const std::string& why) const;

 private:
  bool refill();
  std::size_t read_more();

  std::unique_ptr<ByteSource> source_;
  std::string name_;
  std::vector<char> buffer_;
  std::size_t held_ = 0;  // Bytes in the buffer, with the start of a line after end_.
  const char* next_;
  const char* end_;
  std::uint64_t lines_before_ = 0;
  std::optional<bool> ends_lines_with_cr_;
  bool open_end_ = false;
};

}  // namespace lcdcheck
