#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lcdcheck/time.h"
#include "models/core/pins.h"
#include "models/core/signal.h"
#include "waves/read/byte_source.h"

namespace lcdcheck {

/// What a file says before its first value.
struct Declarations {
  std::vector<Signal> signals{};
  std::size_t nets = 0;  ///< One more than the highest Signal::net.

  std::optional<Frequency> sample_rate{};  ///< Set for a logic analyser's capture.
  bool rate_is_inferred = false;           ///< From the timestamps, since the file states none.
  /// If the file's times have no unit: what to tell whoever needs them.
  std::string untimed{};
  bool from_inside_the_chip = false;  ///< An FPGA's own analyser took it, on one of its clocks.
};

/// Takes a waveform's values, in the order of time.
class Listener {
 public:
  virtual ~Listener() = default;

  /// `value` is as in a VCD: the bits from the left, or a real or string with its `r` or `s`.
  virtual void on_value(Time time, std::size_t net, std::string_view value) = 0;
  /// What came between the values before this and those after it was not recorded.
  virtual void on_gap() {}
};

/// The bit of `value` that is `offset` from its right end.
Level level_in(std::string_view value, int offset);

/// How a waveform ended.
struct Ending {
  Time time{};
  bool cut_off = false;
  std::vector<std::string> notes{};  ///< What the user should know about the file.
};

/// A recording that is read once, from start to end, in constant memory.
class Waveform {
 public:
  virtual ~Waveform() = default;

  virtual const Declarations& declarations() const = 0;

  /// Tells `listener` of each value of the nets that are set in `wanted`. Throws Error.
  virtual Ending play(const std::vector<bool>& wanted, Listener& listener) = 0;
};

struct ReadOptions {
  /// Times the samples of a capture that states no rate.
  std::optional<Frequency> sample_rate{};
  /// Told how much of the file is read, from 0 to 1, if that is known. May be empty.
  std::function<void(double)> progress{};
  /// Asked about each of a VCD's signals in turn, so that a huge list need not be held. If it is
  /// empty, all are kept.
  std::function<bool(const Signal&)> keep{};
  /// Gives the VCD of the FST file that is open as `descriptor`. Without it, those are refused.
  std::function<std::unique_ptr<ByteSource>(int descriptor, const std::string& name)> fst_to_vcd{};
  /// No value will be a pin's, so a probe's that is no number is told as a string, not refused.
  bool only_listed = false;
  /// Asked between blocks, and while a pipe is silent. Once it holds, the file is taken to be cut
  /// off there. May be empty.
  std::function<bool()> must_stop{};
};

/// Opens a VCD, FST, sigrok session or CSV, told by its content. "-" is standard input.
/// Throws Error.
std::unique_ptr<Waveform> open_waveform(const std::string& file, const ReadOptions& options);

/// `file` as messages name it.
std::string waveform_name(const std::string& file);

/// What to tell the user of a waveform whose Ending::cut_off is set.
std::string cut_off_warning(const std::string& name, const Ending& ending);

}  // namespace lcdcheck
