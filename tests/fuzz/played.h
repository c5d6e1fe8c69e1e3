#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

#include "lcdcheck/error.h"
#include "models/core/units.h"
#include "waves/read/text_input.h"
#include "waves/read/waveform.h"

namespace lcdcheck {

/// The fuzzer's bytes as a file.
class FuzzedSource : public ByteSource {
 public:
  FuzzedSource(const std::uint8_t* data, std::size_t size)
      : left_(reinterpret_cast<const char*>(data), size) {}

  std::size_t read(char* into, std::size_t most) override {
    const std::size_t count = left_.copy(into, most);
    left_.remove_prefix(count);
    return count;
  }

 private:
  std::string_view left_;
};

/// Aborts if a reader breaks what it promises its listener.
class PromiseChecker : public Listener {
 public:
  explicit PromiseChecker(const std::vector<bool>& wanted) : wanted_(wanted) {}

  void on_value(Time time, std::size_t net, std::string_view value) override {
    check(time);
    if (!wanted_.at(net)) std::abort();
    level_in(value, 3);
  }

  void check(Time time) {
    if (time < last_ || time > kLongestTime + 1_s) std::abort();
    last_ = time;
  }

 private:
  const std::vector<bool>& wanted_;
  Time last_;
};

/// Plays every second net of the waveform that `open` returns. An Error is a good answer.
template <class Open>
int play_fuzzed(Open open) {
  try {
    const std::unique_ptr<Waveform> waveform = open();
    std::vector<bool> wanted(waveform->declarations().nets);
    for (std::size_t net = 0; net < wanted.size(); net += 2) wanted[net] = true;
    PromiseChecker checker(wanted);
    checker.check(waveform->play(wanted, checker).time);
  } catch (const Error&) {
  }
  return 0;
}

}  // namespace lcdcheck
