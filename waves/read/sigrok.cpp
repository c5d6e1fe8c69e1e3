#include "waves/read/sigrok.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <map>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/core/units.h"
#include "waves/read/limits.h"
#include "waves/read/sample_rate.h"
#include "waves/read/words.h"
#include "waves/read/zip_archive.h"

namespace lcdcheck {
namespace {

using Keys = std::map<std::string, std::string>;

/// The keys of the first device in a session's `metadata`, an INI file.
Keys first_device(std::string_view text) {
  Keys keys;
  bool in_device = false;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
    const std::string_view line = trimmed(text.substr(0, end));
    text.remove_prefix(end);
    const std::size_t equals = line.find('=');
    if (starts_with(line, "[")) {
      in_device = keys.empty() && starts_with(line, "[device");
    } else if (in_device && equals != std::string_view::npos) {
      keys.emplace(trimmed(line.substr(0, equals)), trimmed(line.substr(equals + 1)));
    }
  }
  return keys;
}

/// Turns samples into the changes of the wanted channels.
class ChangeFinder {
 public:
  ChangeFinder(std::vector<std::size_t> channels, std::size_t unit, Frequency rate,
               Listener& listener)
      : channels_(std::move(channels)), unit_(unit), rate_(rate), listener_(listener) {}

  std::uint64_t samples() const { return samples_; }

  /// Asks before each block whether it `may_go_on`, and is false if it may not.
  bool read(ByteSource& samples, const std::function<bool()>& may_go_on) {
    while (const std::size_t count = samples.read(&block_[held_], block_.size() - held_)) {
      if (!may_go_on()) return false;
      held_ += count;
      const std::size_t whole = held_ - held_ % unit_;
      scan(whole);
      // The last sample stays, to compare the next with, and so does any part of the next.
      held_ -= whole - unit_;
      std::memmove(block_.data(), &block_[whole - unit_], held_);
    }
    return true;
  }

 private:
  void scan(std::size_t end) {
    const char* const bytes = block_.data();
    for (std::size_t at = unit_; at < end; at += unit_) {
      if (samples_ > 0 || at > unit_) {
        constexpr std::size_t kStride = 16;
        std::size_t same = at;
        while (same + kStride <= end &&
               std::memcmp(bytes + same, bytes + same - unit_, kStride) == 0) {
          same += kStride;
        }
        if (same != at) at = same - same % unit_;
        if (at == end) break;
      }
      compare(bytes + at, samples_ + at / unit_ - 1);
    }
    samples_ += end / unit_ - 1;
  }

  void compare(const char* sample, std::uint64_t index) {
    const char* const before = sample - unit_;
    for (const std::size_t channel : channels_) {
      const std::size_t byte = channel / 8;
      const int bit = 1 << channel % 8;
      if (index > 0 && ((sample[byte] ^ before[byte]) & bit) == 0) continue;
      listener_.on_value(rate_.cycles(static_cast<std::int64_t>(index)), channel,
                         (sample[byte] & bit) != 0 ? "1" : "0");
    }
  }

  std::vector<std::size_t> channels_;
  std::size_t unit_;
  Frequency rate_;
  Listener& listener_;
  std::vector<char> block_ = std::vector<char>(std::size_t{1} << 17);
  std::size_t held_ = unit_;  // The block begins with the sample before.
  std::uint64_t samples_ = 0;
};

class Session : public Waveform {
 public:
  Session(Descriptor file, std::string name, const ReadOptions& options)
      : name_(std::move(name)),
        archive_(std::move(file), name_),
        progress_(options.progress),
        must_stop_(options.must_stop) {
    Keys device = first_device(read_metadata());
    read_channels(device);
    read_rate(device["samplerate"], options);
    find_chunks(device["capturefile"]);
  }

  const Declarations& declarations() const override { return declarations_; }

  Ending play(const std::vector<bool>& wanted, Listener& listener) override {
    const auto end = time_of_sample(bytes_ / unit_, rate_);
    if (!end) fail("it is longer than " + to_string(kLongestTime));
    std::vector<std::size_t> channels;
    for (const Signal& signal : declarations_.signals) {
      if (wanted[signal.net]) channels.push_back(signal.net);
    }
    ChangeFinder finder(std::move(channels), unit_, rate_, listener);
    const auto may_go_on = [&] {
      if (progress_)
        progress_(static_cast<double>(finder.samples() * unit_) / static_cast<double>(bytes_));
      return !must_stop_ || !must_stop_();
    };
    for (const auto& chunk : chunks_) {
      if (!finder.read(*archive_.open(chunk), may_go_on)) {
        return {rate_.cycles(static_cast<std::int64_t>(finder.samples())), true};
      }
    }
    return {*end, bytes_ % unit_ != 0};
  }

 private:
  [[noreturn]] void fail(const std::string& why) const {
    throw Error(fmt::format("{} cannot be read as a sigrok session: {}", name_, why));
  }

  std::string read_metadata() const {
    const auto size = archive_.size_of("metadata");
    if (!size) {
      fail(
          "it is a ZIP archive with no 'metadata'. From Saleae Logic, DSView or a spreadsheet, "
          "export a CSV file");
    }
    if (*size > kMostMetadataBytes) {
      fail(fmt::format("its metadata is over the limit of {} MiB", kMostMetadataBytes >> 20));
    }
    return std::string(PeekableSource(archive_.open("metadata")).peek(*size + 1));
  }

  void read_channels(Keys& device) {
    if (device["capturefile"].empty()) fail("it has no logic channels");
    unit_ = integer_in<std::size_t>(device["unitsize"]).value_or(0);
    if (unit_ == 0 || unit_ > kMostChannels / 8) {
      fail(fmt::format("unitsize is {}, not a number from 1 to {}", in_quotes(device["unitsize"]),
                       kMostChannels / 8));
    }
    declarations_.nets = 8 * unit_;
    for (std::size_t channel = 0; channel < declarations_.nets; ++channel) {
      const auto probe = device.find(fmt::format("probe{}", channel + 1));
      if (probe == device.end() || probe->second.empty()) continue;
      declarations_.signals.push_back({"", probe->second});
      declarations_.signals.back().net = channel;
    }
  }

  void read_rate(const std::string& stated, const ReadOptions& options) {
    declarations_.sample_rate = read_sample_rate(stated);
    if (const auto rate =
            declarations_.sample_rate ? declarations_.sample_rate : options.sample_rate) {
      rate_ = *rate;
    } else {
      declarations_.untimed = name_ + " states no sample rate; give it with --sample-rate";
    }
  }

  /// Version 1 has the samples in "logic-1", and version 2 in "logic-1-1", "logic-1-2" and so on.
  void find_chunks(const std::string& stem) {
    std::size_t numbered = 0;
    for (std::size_t index = 0; index < archive_.member_count(); ++index) {
      if (starts_with(archive_.name_of(index), stem + "-")) ++numbered;
    }
    for (std::size_t n = 1; n <= numbered; ++n) chunks_.push_back(fmt::format("{}-{}", stem, n));
    if (numbered == 0) chunks_.push_back(stem);
    for (const std::string& chunk : chunks_) {
      const auto size = archive_.size_of(chunk);
      if (!size) fail(fmt::format("the samples in {} are missing", in_quotes(chunk)));
      if (*size > kMostSampleBytes - bytes_) {
        fail(fmt::format("its samples are over the limit of {} GiB", kMostSampleBytes >> 30));
      }
      bytes_ += *size;
    }
  }

  std::string name_;
  ZipArchive archive_;
  std::function<void(double)> progress_;
  std::function<bool()> must_stop_;
  Declarations declarations_;
  std::size_t unit_ = 0;
  Frequency rate_ = 1_MHz;  // Stands in where there is none, to count changes by.
  std::vector<std::string> chunks_;
  std::uint64_t bytes_ = 0;
};

}  // namespace

bool is_zip(std::string_view start) { return starts_with(start, "PK\x03\x04"); }

std::unique_ptr<Waveform> read_sigrok(Descriptor file, std::string name,
                                      const ReadOptions& options) {
  return std::make_unique<Session>(std::move(file), std::move(name), options);
}

}  // namespace lcdcheck
