#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <utility>

#include "waves/read/byte_source.h"

namespace lcdcheck {

/// Owns a POSIX file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
  ~Descriptor();

  int number() const { return number_; }
  int release() { return std::exchange(number_, -1); }

  /// As ByteSource::read. `name` is for the message if it fails.
  std::size_t read(char* into, std::size_t most, const std::string& name) const;

 private:
  int number_;
};

/// A file, a pipe or standard input.
class InputFile : public ByteSource {
 public:
  /// Throws Error. The two functions are those of ReadOptions.
  InputFile(const std::string& path, std::string name, std::function<void(double)> progress,
            std::function<bool()> must_stop);

  bool is_seekable() const { return size_ > 0; }
  /// The same open file, for a reader that seeks.
  Descriptor duplicate() const;

  std::size_t read(char* into, std::size_t most) override;
  bool was_cut() const override { return stopped_; }

 private:
  bool wait_for_bytes() const;

  std::string name_;
  std::function<void(double)> progress_;
  std::function<bool()> must_stop_;
  Descriptor file_;
  std::uint64_t size_ = 0;
  std::uint64_t done_ = 0;
  bool stopped_ = false;
};

/// Copies the rest of `source` to a temporary file that has no name. Throws Error.
Descriptor spool(ByteSource& source, const std::string& name);

}  // namespace lcdcheck
