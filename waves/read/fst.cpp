#include "waves/read/fst.h"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>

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

/// Passes a converter's VCD on, and tells from its timestamps how far it has come.
class WithProgress : public ByteSource {
 public:
  WithProgress(std::unique_ptr<ByteSource> vcd, std::uint64_t end_time,
               std::function<void(double)> progress)
      : vcd_(std::move(vcd)), end_time_(end_time), progress_(std::move(progress)) {}

  std::size_t read(char* into, std::size_t most) override {
    const std::size_t count = vcd_->read(into, most);
    if (progress_ && end_time_ > 0) tell_progress({into, count});
    return count;
  }

 private:
  void tell_progress(std::string_view text) const {
    const std::size_t stamp = text.find("\n#");
    if (stamp == std::string_view::npos) return;
    text.remove_prefix(stamp + 2);
    const std::size_t end = text.find('\n');
    const auto time = integer_in<std::uint64_t>(text.substr(0, end));
    if (!time || end == std::string_view::npos) return;
    progress_(std::min(1.0, static_cast<double>(*time) / static_cast<double>(end_time_)));
  }

  std::unique_ptr<ByteSource> vcd_;
  std::uint64_t end_time_;
  std::function<void(double)> progress_;
};

}  // namespace

bool is_fst(std::string_view start) {
  return starts_with(start, kHeaderBlock) || starts_with(start, kWrapperBlock);
}

Error damaged_fst(const std::string& name, std::string_view sign) {
  return Error{fmt::format(
      "{} is a damaged FST file ({}); copy it again, or let its simulator finish writing it", name,
      sign)};
}

std::unique_ptr<ByteSource> convert_fst(const Descriptor& file, const std::string& name,
                                        const ReadOptions& options) {
  if (!is_whole(file)) throw damaged_fst(name, "it ends within a block");
  if (!options.fst_to_vcd) throw Error(name + " is an FST file; convert it to VCD");
  return std::make_unique<WithProgress>(options.fst_to_vcd(file.number(), name), end_time_of(file),
                                        options.progress);
}

}  // namespace lcdcheck
