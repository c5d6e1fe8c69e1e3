#include "waves/read/gzip.h"

#include <fmt/format.h>
#include <zlib.h>

#include <new>
#include <vector>

#include "lcdcheck/error.h"
#include "waves/read/limits.h"
#include "waves/read/words.h"

namespace lcdcheck {
namespace {

class GzipSource : public ByteSource {
 public:
  GzipSource(std::unique_ptr<ByteSource> packed, std::string name)
      : packed_(std::move(packed)), name_(std::move(name)) {
    constexpr int kGzipWrapper = 16;
    if (inflateInit2(&stream_, MAX_WBITS + kGzipWrapper) != Z_OK) throw std::bad_alloc();
  }
  GzipSource(const GzipSource&) = delete;
  GzipSource& operator=(const GzipSource&) = delete;
  ~GzipSource() override { inflateEnd(&stream_); }

  std::size_t read(char* into, std::size_t most) override {
    stream_.next_out = reinterpret_cast<Bytef*>(into);
    stream_.avail_out = static_cast<uInt>(most);
    while (stream_.avail_out == most) {
      if (stream_.avail_in == 0) fetch();
      if (stream_.avail_in == 0 && !in_member_) break;
      if (!inflate_some()) break;
    }
    unpacked_bytes_ += most - stream_.avail_out;
    if (unpacked_bytes_ > kFreelyUnpackedBytes &&
        unpacked_bytes_ / kHighestGzipRatio > packed_bytes_) {
      throw Error(fmt::format("{} unpacks to over {} times its size, which no waveform does", name_,
                              kHighestGzipRatio));
    }
    return most - stream_.avail_out;
  }

  bool was_cut() const override { return in_member_; }

 private:
  void fetch() {
    stream_.next_in = reinterpret_cast<Bytef*>(block_.data());
    stream_.avail_in = static_cast<uInt>(packed_->read(block_.data(), block_.size()));
    packed_bytes_ += stream_.avail_in;
  }

  /// False if there is nothing left to work on.
  bool inflate_some() {
    const int status = inflate(&stream_, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) {
      throw Error(fmt::format("{} is a damaged gzip file ({}); copy or pack it again", name_,
                              stream_.msg != nullptr ? stream_.msg : "it cannot be unpacked"));
    }
    // bgzip and `cat a.gz b.gz` put several members in one file.
    in_member_ = status != Z_STREAM_END;
    if (!in_member_) inflateReset(&stream_);
    return status != Z_BUF_ERROR;
  }

  std::unique_ptr<ByteSource> packed_;
  std::string name_;
  std::vector<char> block_ = std::vector<char>(std::size_t{1} << 16);
  z_stream stream_{};
  bool in_member_ = false;
  std::uint64_t packed_bytes_ = 0;
  std::uint64_t unpacked_bytes_ = 0;
};

}  // namespace

bool is_gzip(std::string_view start) { return starts_with(start, "\x1F\x8B"); }

std::unique_ptr<ByteSource> unpack_gzip(std::unique_ptr<ByteSource> packed, std::string name) {
  return std::make_unique<GzipSource>(std::move(packed), std::move(name));
}

}  // namespace lcdcheck
