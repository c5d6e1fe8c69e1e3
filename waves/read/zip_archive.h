#pragma once

#include <cstdint>
#include <optional>

#include "waves/read/input_file.h"

struct zip;

namespace lcdcheck {

/// A ZIP archive to read from. Whatever is wrong with it is an Error.
class ZipArchive {
 public:
  ZipArchive(Descriptor file, std::string name);

  std::size_t member_count() const;
  std::string name_of(std::size_t index) const;

  /// The unpacked size of `member`, if there is one.
  std::optional<std::uint64_t> size_of(const std::string& member) const;

  /// Never gives more than size_of(member) bytes. It must not outlive the archive.
  std::unique_ptr<ByteSource> open(const std::string& member) const;

 private:
  std::string name_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
};

}  // namespace lcdcheck
