#include "tb/os/cache.h"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstring>
#include <fstream>
#include <set>
#include <thread>
#include <utility>
#include <vector>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/os/environment.h"
#include "tb/os/files.h"
#include "tb/os/interruption.h"
#include "tb/os/lock.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

constexpr const char* kSeal = "checksums";
constexpr const char* kLockSuffix = ".lcdcheck-lock";
// Another run may still be reading an entry that it was given this long ago.
constexpr auto kInUse = 30min;

std::string checksums_of(const fs::path& entry) {
  std::set<fs::path> files;
  for (const fs::directory_entry& file : fs::recursive_directory_iterator(entry)) {
    if (!file.is_directory()) files.insert(file.path());
  }
  files.erase(entry / kSeal);

  std::string checksums = entry.filename().string() + "\n";
  std::vector<char> block(1 << 18);
  for (const fs::path& file : files) {
    std::ifstream stream(file, std::ios::binary);
    uLong sum = 0;
    std::streamsize size = 0;
    while (stream.read(block.data(), block.size()).gcount() > 0) {
      sum = crc32(sum, reinterpret_cast<const Bytef*>(block.data()), stream.gcount());
      size += stream.gcount();
    }
    checksums += fmt::format("{:08x} {} {}\n", sum, size, file.filename().string());
  }
  return checksums;
}

bool is_whole(const fs::path& entry) {
  std::error_code ignored;
  return fs::is_regular_file(entry / kSeal, ignored) &&
         read_whole(entry / kSeal) == checksums_of(entry);
}

std::uintmax_t size_of(const fs::path& entry) {
  std::error_code error;
  std::uintmax_t bytes = 0;
  for (const fs::directory_entry& file : fs::directory_iterator(entry, error)) {
    const std::uintmax_t size = file.file_size(error);
    if (!error) bytes += size;
  }
  return bytes;
}

bool can_write_in(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) errno = error.value();
  return !error && access(folder.c_str(), W_OK | X_OK) == 0;
}

// Code is loaded from the cache, so in a shared place nobody else may have a hand in it.
bool is_private(const fs::path& folder) {
  mkdir(folder.c_str(), S_IRWXU);
  struct stat status {};
  return lstat(folder.c_str(), &status) == 0 && S_ISDIR(status.st_mode) &&
         status.st_uid == geteuid() && (status.st_mode & (S_IWGRP | S_IWOTH)) == 0;
}

}  // namespace

std::string digest_of(std::string_view text) {
  return fmt::format("{:016x}{:08x}", std::hash<std::string_view>{}(text),
                     crc32_z(0, reinterpret_cast<const Bytef*>(text.data()), text.size()));
}

Cache Cache::of_user() {
  if (const std::string chosen = environment("LCDCHECK_CACHE"); !chosen.empty()) {
    if (can_write_in(chosen)) return {chosen, "$LCDCHECK_CACHE"};
    const char* reason = std::strerror(errno);
    throw Error(fmt::format("cannot write in '{}', which LCDCHECK_CACHE names: {}",
                            printable(chosen), reason));
  }
  if (const fs::path xdg = environment("XDG_CACHE_HOME"); xdg.is_absolute()) {
    if (can_write_in(xdg / "lcdcheck")) return {xdg / "lcdcheck", "$XDG_CACHE_HOME/lcdcheck"};
  }
  if (const fs::path home = environment("HOME"); home.is_absolute()) {
    const fs::path folder = home / ".cache/lcdcheck";
    if (can_write_in(folder)) return {folder, "~/.cache/lcdcheck"};
  }
  const fs::path folder = temporary_root() / fmt::format("lcdcheck-cache-{}", geteuid());
  if (is_private(folder)) return {folder, "${TMPDIR:-/tmp}/lcdcheck-cache-$UID"};
  throw Error("there is nowhere to keep compiled designs: set LCDCHECK_CACHE to a folder");
}

Cache::Cache(const fs::path& folder, std::string shown_as, std::uintmax_t most_bytes)
    : folder_(fs::absolute(folder)), shown_as_(std::move(shown_as)), most_bytes_(most_bytes) {}

fs::path Cache::get(const std::string& name, const Maker& make) const try {
  fs::path entry = folder_ / name;
  // On a file system with no locks, the seal still keeps out a mixed entry.
  const Lock lock(entry.string() + kLockSuffix);
  while (!lock.try_to_take()) {
    Interruption::give_up_if_asked();
    std::this_thread::sleep_for(20ms);
  }
  lock.touch();
  if (is_whole(entry)) return entry;
  prune();
  fs::remove_all(entry);
  fs::create_directory(entry);
  try {
    make(entry);
    write_whole(entry / kSeal, checksums_of(entry));
  } catch (const Error&) {
    fs::remove_all(entry);
    throw;
  }
  return entry;
} catch (const fs::filesystem_error& error) {
  throw Error(fmt::format("cannot use the cache '{}': {}. Make room, or set LCDCHECK_CACHE",
                          printable(folder_.string()), error.code().message()));
}

std::string Cache::keep(const std::string& name, std::string_view text) const {
  const std::string entry = "log-" + digest_of(std::string(text) + name).substr(0, 12);
  get(entry, [&](const fs::path& folder) { write_whole(folder / name, text); });
  return fmt::format("{}/{}/{}", shown_as_, entry, name);
}

// An entry is known by its lock file, whose time is that of its last use. So nothing else that the
// user keeps in the folder is ever removed.
void Cache::prune() const {
  std::error_code ignored;
  std::vector<std::pair<fs::file_time_type, fs::path>> locks;
  for (const fs::directory_entry& file : fs::directory_iterator(folder_, ignored)) {
    if (file.path().extension() == kLockSuffix) {
      locks.emplace_back(file.last_write_time(ignored), file.path());
    }
  }
  std::sort(locks.rbegin(), locks.rend());
  std::uintmax_t bytes = 0;
  for (const auto& [used, lock] : locks) {
    const fs::path entry = folder_ / lock.stem();
    bytes += size_of(entry);
    if (bytes > most_bytes_ && fs::file_time_type::clock::now() - used > kInUse) {
      fs::remove_all(entry, ignored);
      fs::remove(lock, ignored);
    }
  }
}

}  // namespace lcdcheck
