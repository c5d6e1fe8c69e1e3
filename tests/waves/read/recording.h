#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "lcdcheck/error.h"
#include "tb/trace/fst2vcd.h"
#include "tests/support/scratch_folder.h"
#include "waves/read/waveform.h"

namespace lcdcheck {

/// All that a reader makes of a file.
struct Recording : Listener {
  Declarations file;
  Ending ending;
  std::string values;  ///< "0:e=0 450000:e=1 ", in picoseconds, with each net's first name.

  /// Reads the values of the signal named `only`, or of all.
  explicit Recording(const std::string& path, const std::string& only = "",
                     ReadOptions options = {}) {
    options.fst_to_vcd = fst2vcd;
    const auto waveform = open_waveform(path, options);
    file = waveform->declarations();
    names_.resize(file.nets);
    std::vector<bool> wanted(file.nets);
    for (const Signal& signal : file.signals) {
      if (names_[signal.net].empty()) names_[signal.net] = signal.name;
      if (only.empty() || signal.name == only) wanted[signal.net] = true;
    }
    ending = waveform->play(wanted, *this);
  }

  void on_value(Time time, std::size_t net, std::string_view value) override {
    values += std::to_string(time.ps()) + ":" + names_[net] + "=" + std::string(value) + " ";
  }

  void on_gap() override { values += "gap "; }

 private:
  std::vector<std::string> names_;
};

/// Reads a file with this content, whose name tells nothing of its format.
inline Recording recording_of(const std::string& content, const std::string& only = "",
                              const ReadOptions& options = {}) {
  const ScratchFolder folder;
  return Recording(folder.write("waves", content), only, options);
}

/// The message with which a file of this content is refused.
inline std::string refusal_of(const std::string& content) {
  try {
    return "not refused: " + recording_of(content).values;
  } catch (const Error& error) {
    return error.what();
  }
}

inline std::string repeated(const std::string& text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

}  // namespace lcdcheck
