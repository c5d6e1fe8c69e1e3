#include "tb/os/lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace lcdcheck {

Lock::Lock(const std::filesystem::path& path) {
  const int mode = std::filesystem::is_directory(path) ? O_RDONLY : O_RDWR | O_CREAT;
  descriptor_ = open(path.c_str(), mode | O_CLOEXEC, 0666);
  if (descriptor_ < 0) {
    throw std::filesystem::filesystem_error("", path, {errno, std::generic_category()});
  }
}

Lock::~Lock() { close(descriptor_); }

bool Lock::try_to_take() const {
  return flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

void Lock::touch() const { futimens(descriptor_, nullptr); }

}  // namespace lcdcheck
