#include "waves/read/fst.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>

#include "lcdcheck/error.h"
#include "waves/read/words.h"

namespace lcdcheck {
namespace {

using namespace std::string_view_literals;

// Each block begins with a type and a big-endian length. The first is a header of 329 bytes, or
// a wrapper that holds the whole file gzipped.
constexpr std::string_view kHeaderBlock = "\0\0\0\0\0\0\0\x01\x49"sv;
constexpr std::string_view kWrapperBlock = "\xFE\0\0\0"sv;
constexpr std::size_t kEndTimeOffset = 17;

/// fst2vcd never returns from some damaged files.
constexpr int kLongestSilenceSeconds = 60;

/// The big-endian number at `offset`, or 0 if the file is too short for it.
std::uint64_t number_at(const Descriptor& file, std::uint64_t offset, std::size_t bytes = 8) {
  std::array<unsigned char, 8> digits{};
  const ssize_t count = ::pread(file.number(), digits.data(), bytes, static_cast<off_t>(offset));
  std::uint64_t number = 0;
  for (std::size_t at = 0; at < bytes; ++at) number = number << 8 | digits[at];
  return count == static_cast<ssize_t>(bytes) ? number : 0;
}

/// In the file's own ticks, or 0 if the header is packed.
std::uint64_t end_time_of(const Descriptor& file) {
  return number_at(file, 0, 1) == 0 ? number_at(file, kEndTimeOffset) : 0;
}

/// Whether the last block ends where the file does. A block's length counts itself.
bool is_whole(const Descriptor& file) {
  struct stat status {};
  if (::fstat(file.number(), &status) != 0) return false;
  const auto size = static_cast<std::uint64_t>(status.st_size);
  for (std::uint64_t block = 0; block < size;) {
    const std::uint64_t length = number_at(file, block + 1);
    if (length < 8 || length >= size - block) return false;
    block += 1 + length;
  }
  return true;
}

[[noreturn]] void fail_as_damaged(const std::string& name, const char* sign) {
  throw Error(fmt::format(
      "{} is a damaged FST file ({}); copy it again, or let its simulator finish writing it", name,
      sign));
}

class Fst2vcdOutput : public ByteSource {
 public:
  Fst2vcdOutput(const Descriptor& file, std::string name, std::function<void(double)> progress)
      : name_(std::move(name)),
        progress_(std::move(progress)),
        end_time_(end_time_of(file)),
        output_(start(file)) {}
  Fst2vcdOutput(const Fst2vcdOutput&) = delete;
  Fst2vcdOutput& operator=(const Fst2vcdOutput&) = delete;

  ~Fst2vcdOutput() override {
    if (child_ == 0) return;
    ::kill(child_, SIGKILL);
    succeeded();
  }

  std::size_t read(char* into, std::size_t most) override {
    pollfd waited{output_.number(), POLLIN, 0};
    if (::poll(&waited, 1, kLongestSilenceSeconds * 1000) == 0) {
      fail_as_damaged(name_, "fst2vcd hangs on it");
    }
    const std::size_t count = output_.read(into, most, name_);
    if (count == 0 && child_ != 0 && !succeeded()) fail_as_damaged(name_, "fst2vcd fails on it");
    if (progress_ && end_time_ > 0) tell_progress({into, count});
    return count;
  }

 private:
  /// The file goes in as a descriptor, so no name is taken for an option, and fst2vcd puts no
  /// scratch files beside it.
  Descriptor start(const Descriptor& file) {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) fail_to_start(errno);
    Descriptor reading(ends[0]);
    const Descriptor writing(ends[1]);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, file.number(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, writing.number(), STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    std::string program = "fst2vcd";
    std::string path = "/dev/fd/0";
    const std::array<char*, 3> words = {program.data(), path.data(), nullptr};
    const int fault = ::posix_spawnp(&child_, words[0], &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (fault != 0) fail_to_start(fault);
    return reading;
  }

  [[noreturn]] void fail_to_start(int fault) const {
    throw Error(fmt::format("{} is an FST file, and fst2vcd cannot be run ({}); install GTKWave",
                            name_, std::strerror(fault)));
  }

  bool succeeded() {
    int status = -1;
    while (::waitpid(child_, &status, 0) < 0 && errno == EINTR) continue;
    child_ = 0;
    return status == 0;
  }

  void tell_progress(std::string_view text) const {
    const std::size_t stamp = text.find("\n#");
    if (stamp == std::string_view::npos) return;
    text.remove_prefix(stamp + 2);
    const std::size_t end = text.find('\n');
    const auto time = integer_in<std::uint64_t>(text.substr(0, end));
    if (!time || end == std::string_view::npos) return;
    progress_(std::min(1.0, static_cast<double>(*time) / static_cast<double>(end_time_)));
  }

  std::string name_;
  std::function<void(double)> progress_;
  std::uint64_t end_time_;
  pid_t child_ = 0;
  Descriptor output_;
};

}  // namespace

bool is_fst(std::string_view start) {
  return starts_with(start, kHeaderBlock) || starts_with(start, kWrapperBlock);
}

std::unique_ptr<ByteSource> convert_fst(const Descriptor& file, std::string name,
                                        std::function<void(double)> progress) {
  if (!is_whole(file)) fail_as_damaged(name, "it ends within a block");
  return std::make_unique<Fst2vcdOutput>(file, std::move(name), std::move(progress));
}

}  // namespace lcdcheck
