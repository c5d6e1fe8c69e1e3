#include "tb/os/memo.h"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <tuple>
#include <vector>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/os/files.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t kMostAnswerBytes = std::uintmax_t{256} << 20;
constexpr std::uintmax_t kBlockBytes = 4096;
constexpr std::size_t kLargeAnswerBytes = 1 << 20;

/// Removes the answers that have gone unused for longest.
void prune_answers(const fs::path& folder) {
  std::error_code ignored;
  std::vector<std::tuple<std::time_t, std::uintmax_t, fs::path>> answers;
  for (const fs::directory_entry& file : fs::directory_iterator(folder, ignored)) {
    struct stat status {};
    if (stat(file.path().c_str(), &status) == 0)
      answers.emplace_back(status.st_mtime, status.st_size + kBlockBytes, file.path());
  }
  std::sort(answers.rbegin(), answers.rend());
  std::uintmax_t bytes = 0;
  for (const auto& [used, size, file] : answers) {
    if ((bytes += size) > kMostAnswerBytes) fs::remove(file, ignored);
  }
}

}  // namespace

std::string stamp_of(const fs::path& file) {
  struct stat status {};
  if (stat(file.c_str(), &status) != 0) return "";
  return fmt::format("{} {} {} {}.{}\n", status.st_dev, status.st_ino, status.st_size,
                     status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

Memo::Memo(const Cache& cache)
    : folder_(std::make_shared<fs::path>(cache.folder() / "lcdcheck-answers")),
      key_(stamp_of("/proc/self/exe")) {
  if (key_.empty()) close();
}

// A file holds the answer, its digest and its key.
std::optional<std::string> Memo::read() const try {
  if (!is_open()) return std::nullopt;
  const fs::path file = *folder_ / key_;
  std::error_code error;
  fs::last_write_time(file, fs::file_time_type::clock::now(), error);
  if (error) return std::nullopt;
  std::string bytes = read_whole(file);
  const std::size_t size = bytes.size() - std::min(bytes.size(), 2 * key_.size());
  if (bytes.substr(size) != digest_of({bytes.data(), size}) + key_) return std::nullopt;
  bytes.resize(size);
  return bytes;
} catch (const Error&) {
  return std::nullopt;
}

void Memo::write(std::string_view bytes) const {
  std::error_code ignored;
  fs::create_directory(*folder_, ignored);
  // To look through them all would take longer than most answers do to work out.
  if (bytes.size() > kLargeAnswerBytes || starts_with(key_, "00")) prune_answers(*folder_);
  const fs::path draft = *folder_ / fmt::format("{}.{}", key_, getpid());
  try {
    write_whole(draft, std::string(bytes) + digest_of(bytes) + key_);
    fs::rename(draft, *folder_ / key_, ignored);
  } catch (const Error&) {
    fs::remove(draft, ignored);
  }
}

}  // namespace lcdcheck
