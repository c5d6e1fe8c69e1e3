#include "tb/cosim/cache.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <set>
#include <thread>
#include <utility>
#include <vector>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/cosim/files.h"
#include "tb/cosim/interruption.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

constexpr const char* kSeal = "checksums";
constexpr const char* kLockSuffix = ".lcdcheck-lock";
// Another run may still be reading an entry that it was given this long ago.
constexpr auto kInUse = 30min;

/// Keeps other runs away from one entry. The system lets go of it if the run is killed.
class Lock {
 public:
  explicit Lock(const fs::path& entry) : file_(entry.string() + kLockSuffix) {
    while (!try_to_take()) {
      Interruption::give_up_if_asked();
      std::this_thread::sleep_for(20ms);
    }
    futimens(descriptor_, nullptr);
  }
  ~Lock() { close(descriptor_); }
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;

 private:
  bool try_to_take() {
    descriptor_ = open(file_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor_ < 0) throw fs::filesystem_error("", {errno, std::generic_category()});
    // On a file system with no locks, go on without: the seal still keeps out a mixed entry.
    if (flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return true;
    close(descriptor_);
    return false;
  }

  std::string file_;
  int descriptor_ = -1;
};

std::string checksums_of(const fs::path& entry) {
  std::set<fs::path> files;
  for (const fs::directory_entry& file : fs::directory_iterator(entry)) files.insert(file.path());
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

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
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
  // FNV-1a, 128 bits.
  __extension__ using Wide = unsigned __int128;
  constexpr Wide kPrime = (Wide{1} << 88) + 0x13B;
  Wide hash = (Wide{0x6C62272E07BB0142} << 64) + 0x62B821756295C58D;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * kPrime;
  return fmt::format("{:016x}{:016x}", static_cast<std::uint64_t>(hash >> 64),
                     static_cast<std::uint64_t>(hash));
}

Cache Cache::of_user() {
  if (const std::string chosen = variable("LCDCHECK_CACHE"); !chosen.empty()) {
    if (can_write_in(chosen)) return {chosen, "$LCDCHECK_CACHE"};
    const char* reason = std::strerror(errno);
    throw Error(fmt::format("cannot write in '{}', which LCDCHECK_CACHE names: {}",
                            printable(chosen), reason));
  }
  if (const fs::path xdg = variable("XDG_CACHE_HOME"); xdg.is_absolute()) {
    if (can_write_in(xdg / "lcdcheck")) return {xdg / "lcdcheck", "$XDG_CACHE_HOME/lcdcheck"};
  }
  if (const fs::path home = variable("HOME"); home.is_absolute()) {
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
  const Lock lock(entry);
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
