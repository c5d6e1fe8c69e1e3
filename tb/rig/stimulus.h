#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "tb/pins/pin_map.h"
#include "tb/rig/input_bits.h"

namespace lcdcheck {

/// The options for a design's inputs, as the user typed them.
struct StimulusOptions {
  std::vector<std::string> clocks{};  ///< "PORT=FREQ"
  std::vector<std::string> resets{};  ///< "PORT=LEVEL[:TIME]"
  std::vector<std::string> inputs{};  ///< "PORT=VALUE[@TIME]"
};

/// What the registers that have no initial value start as.
struct PowerUp {
  enum class Kind { kZero, kUnknown, kRandom };

  Kind kind = Kind::kZero;
  std::uint32_t seed = 1;
};

/// What --clock, --reset and --set do to a design's inputs.
struct Stimulus {
  struct Clock {
    InputBits bit;
    Frequency frequency;
  };
  struct Reset {
    std::size_t input;
    bool active_level;
    bool timed;  ///< By the user.
  };
  struct Change {
    Time time;
    std::size_t input;
    std::uint64_t value;
  };

  std::vector<Clock> clocks{};
  std::vector<InputBits> inputs{};  ///< Those that are reset or set, or a host's. No two overlap.
  std::vector<Reset> resets{};
  std::vector<Change> changes{};  ///< In time order, those of the resets too.

  /// Its place in `inputs`, to which it is added if it is new. Throws Error for a clock, and for
  /// bits that overlap another input's.
  std::size_t input_for(const InputBits& bits);
  bool drives(const InputBits& bits) const;
  /// The place in `changes` of the one that ends `reset`.
  std::size_t release_of(const Reset& reset) const;
  /// 0 if there is no reset.
  Time end_of_reset() const;
};

/// Throws Error for an option that is malformed or does not suit the design.
Stimulus stimulus_for(const StimulusOptions& options, const TopModule& top);

/// The inputs that nothing drives, which stay 0.
std::vector<const Signal*> idle_inputs(const TopModule& top, const Stimulus& stimulus,
                                       const PinMap& pins);

}  // namespace lcdcheck
