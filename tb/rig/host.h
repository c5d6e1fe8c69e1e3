#pragma once

#include <cstdint>
#include <vector>

#include "tb/rig/stimulus.h"

namespace lcdcheck {

/// The outputs of a design that a host looks at. Each list has up to 64 bits, the lowest first.
struct HostTaps {
  std::vector<PinSource> flags{};  ///< It can sleep until one of these changes.
  std::vector<PinSource> data{};
};

/// The processor, as an engine runs it. It sleeps nearly all the time, and costs nothing then.
class Host {
 public:
  /// The levels of the HostTaps. X and Z are 0, on an inverted tap too.
  struct View {
    std::uint64_t flags = 0;
    std::uint64_t data = 0;
  };

  /// Lasts until a time, or until one of the flags in `mask` is no longer as in `levels`.
  struct Sleep {
    Time until = Time::never();
    std::uint64_t mask = 0;
    std::uint64_t levels = 0;

    bool is_broken_by(std::uint64_t flags) const { return ((flags ^ levels) & mask) != 0; }
  };

  enum class State { kAtWork, kDone, kFailed };

  virtual ~Host() = default;

  virtual State state() const = 0;
  virtual const Sleep& sleep() const = 0;
  virtual Time last_awake() const = 0;

  /// Ends the sleep, and gives the changes to the design's inputs. At Sleep::until the host is like
  /// a flip-flop: `view` is taken before that timestamp's clock edges, and the changes come after
  /// them. At any other time a flag has woken it, and the design has settled.
  virtual const std::vector<Stimulus::Change>& wake(Time now, View view) = 0;
};

}  // namespace lcdcheck
