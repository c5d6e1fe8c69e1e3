#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

namespace lcdcheck {

/// A stream of bytes: a file, or what another stream unpacks or converts to.
class ByteSource {
 public:
  virtual ~ByteSource() = default;

  /// Reads up to `most` bytes and says how many, which is 0 only at the end. Throws Error.
  virtual std::size_t read(char* into, std::size_t most) = 0;

  /// After the end: whether it is known to have come too soon.
  virtual bool was_cut() const { return false; }
};

/// A stream whose next bytes can be looked at before they are read.
class PeekableSource : public ByteSource {
 public:
  explicit PeekableSource(std::unique_ptr<ByteSource> source) : source_(std::move(source)) {}

  /// At least the next `count` bytes, or all that are left. Valid until the next call.
  std::string_view peek(std::size_t count);
  /// Passes over bytes that peek() has shown.
  void skip(std::size_t count) { ahead_.erase(0, count); }

  std::size_t read(char* into, std::size_t most) override;
  bool was_cut() const override { return source_->was_cut(); }

 private:
  std::unique_ptr<ByteSource> source_;
  std::string ahead_;
};

}  // namespace lcdcheck
