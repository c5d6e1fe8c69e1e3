#include "waves/read/input_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <vector>

#include "lcdcheck/error.h"

namespace lcdcheck {
namespace {

[[noreturn]] void fail(const char* action, const std::string& name) {
  throw Error(fmt::format("cannot {} {}: {}", action, name, std::strerror(errno)));
}

int copy_of(int descriptor) { return ::fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1); }

/// A named pipe would have open() wait for its writer, where nothing can stop it.
int open_at_once(const std::string& path) {
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (descriptor >= 0) ::fcntl(descriptor, F_SETFL, 0);
  return descriptor;
}

}  // namespace

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

std::size_t Descriptor::read(char* into, std::size_t most, const std::string& name) const {
  while (true) {
    const ssize_t count = ::read(number_, into, most);
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR) fail("read", name);
  }
}

InputFile::InputFile(const std::string& path, std::string name,
                     std::function<void(double)> progress, std::function<bool()> must_stop)
    : name_(std::move(name)),
      progress_(std::move(progress)),
      must_stop_(std::move(must_stop)),
      file_(path == "-" ? copy_of(STDIN_FILENO) : open_at_once(path)) {
  struct stat status {};
  if (file_.number() < 0 || ::fstat(file_.number(), &status) != 0) fail("open", name_);
  if (::isatty(file_.number()) != 0) {
    throw Error(name_ + " is a terminal; name a waveform file, or pipe one in");
  }
  if (S_ISREG(status.st_mode)) size_ = static_cast<std::uint64_t>(status.st_size);
}

Descriptor InputFile::duplicate() const {
  Descriptor copy(copy_of(file_.number()));
  if (copy.number() < 0 || ::lseek(copy.number(), 0, SEEK_SET) != 0) fail("read", name_);
  return copy;
}

/// False if it must stop first.
bool InputFile::wait_for_bytes() const {
  constexpr int kMillisecondsBetweenAsking = 50;
  for (pollfd ready{file_.number(), POLLIN, 0}; !must_stop_ || !must_stop_();) {
    if (is_seekable() || ::poll(&ready, 1, kMillisecondsBetweenAsking) > 0) return true;
  }
  return false;
}

std::size_t InputFile::read(char* into, std::size_t most) {
  stopped_ = !wait_for_bytes();
  if (stopped_) return 0;
  const std::size_t count = file_.read(into, most, name_);
  done_ += count;
  if (progress_ && size_ > 0) {
    progress_(std::min(1.0, static_cast<double>(done_) / static_cast<double>(size_)));
  }
  return count;
}

Descriptor spool(ByteSource& source, const std::string& name) {
  const char* const action = "make a temporary copy of";
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
  if (!file) fail(action, name);
  std::vector<char> block(std::size_t{1} << 16);
  while (const std::size_t count = source.read(block.data(), block.size())) {
    if (std::fwrite(block.data(), 1, count, file.get()) != count) fail(action, name);
  }
  if (std::fseek(file.get(), 0, SEEK_SET) != 0) fail(action, name);
  Descriptor copy(copy_of(::fileno(file.get())));
  if (copy.number() < 0) fail(action, name);
  return copy;
}

}  // namespace lcdcheck
