#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "tb/cosim/port_list.h"
#include "tb/cosim/run.h"
#include "tb/pins/pin_map.h"

namespace lcdcheck {

/// What --clock, --reset and --set do to a design's inputs. Ports are indexes into its port list.
struct Stimulus {
  struct Clock {
    std::size_t port;
    Frequency frequency;
  };
  struct Reset {
    std::size_t input;
    bool active_level;
  };
  struct Change {
    Time time;
    std::size_t input;
    std::uint64_t value;
  };

  std::vector<Clock> clocks{};
  std::vector<std::size_t> inputs{};  ///< The port of each input that is reset or set.
  std::vector<Reset> resets{};
  std::vector<Change> changes{};  ///< In time order, those of the resets too.
};

/// Throws Error for an option that is malformed or does not suit the design.
Stimulus stimulus_for(const RunOptions& options, const TopModule& top);

/// The inputs that nothing drives, which stay 0.
std::vector<const Signal*> idle_inputs(const TopModule& top, const Stimulus& stimulus,
                                       const PinMap& pins);

}  // namespace lcdcheck
