#include "tb/report/draft_file.h"

#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstring>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

std::string prefix_for(const std::filesystem::path& target) {
  return "." + target.filename().string() + ".draft-";
}

/// A name that no other draft has, in this process or another.
std::filesystem::path draft_path(const std::filesystem::path& target) {
  static std::atomic<unsigned> serial = 0;
  return target.parent_path() / fmt::format("{}{}-{}", prefix_for(target), getpid(), ++serial);
}

}  // namespace

DraftFile::Buffer::int_type DraftFile::Buffer::overflow(int_type c) {
  const int_type result = std::filebuf::overflow(c);
  if (result == traits_type::eof() && error == 0) error = errno;
  return result;
}

std::streamsize DraftFile::Buffer::xsputn(const char* bytes, std::streamsize count) {
  const std::streamsize written = std::filebuf::xsputn(bytes, count);
  if (written != count && error == 0) error = errno;
  return written;
}

DraftFile::DraftFile(std::filesystem::path target)
    : target_(std::move(target)), path_(draft_path(target_)) {
  if (buffer_.open(path_, std::ios::out | std::ios::binary) == nullptr) fail(errno);
}

DraftFile::~DraftFile() {
  std::error_code ignored;
  std::filesystem::remove(path_, ignored);
}

void DraftFile::close() {
  const bool closed = buffer_.close() != nullptr;
  if (!closed || !stream_) fail(buffer_.error != 0 ? buffer_.error : errno);
}

void DraftFile::publish() {
  std::error_code error;
  std::filesystem::rename(path_, target_, error);
  if (error) fail(error.value());
}

bool DraftFile::is_draft_of(const std::filesystem::path& target,
                            const std::filesystem::path& file) {
  return file.filename().string().rfind(prefix_for(target), 0) == 0;
}

void DraftFile::fail(int error) const {
  throw Error(
      fmt::format("cannot write {}: {}", in_quotes(target_.string()), std::strerror(error)));
}

}  // namespace lcdcheck
