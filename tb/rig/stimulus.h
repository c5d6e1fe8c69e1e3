#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tb/pins/pin_map.h"
#include "tb/rig/input_bits.h"

namespace lcdcheck {

inline constexpr std::int64_t kFastestClockHz = 10'000'000'000;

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

/// What a design has within it that bears on its stimulus.
struct Insides {
  /// The outputs of modules with no body, by their numbers in a Harness. Each name is a path.
  std::map<std::size_t, Signal> open_outputs{};
  bool makes_clocks = false;  ///< They are added later, with Stimulus::add_clock().
};

/// What --clock, --reset and --set do to a design's inputs. Where a `port` is past the top's last,
/// it is a net within the design, as a Harness numbers it.
struct Stimulus {
  /// A clock starts low. Edge n is at first_rise + n * half_period, rounded down.
  struct Edges {
    struct Span {
      std::int64_t ps;
      std::int64_t parts;
    };

    std::int64_t parts_per_ps;
    Span first_rise;
    Span half_period;
  };
  struct Clock {
    InputBits bit;
    Frequency frequency = Frequency::from_hz(1);
    std::optional<Edges> exact{};  ///< Of a cell's clock, whose `frequency` is rounded.

    Edges edges() const;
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
  /// Adds a clock, and holds each reset that has no time for enough of its cycles.
  void add_clock(const Clock& clock);
  /// Makes `reset` last until `time`, unless it is timed or already does. Tells whether it did.
  bool hold(const Reset& reset, Time time);
  /// The place in `changes` of the one that ends `reset`.
  std::size_t release_of(const Reset& reset) const;
  /// 0 if there is no reset.
  Time end_of_reset() const;
};

/// Throws Error for an option that is malformed or does not suit the design.
Stimulus stimulus_for(const StimulusOptions& options, const TopModule& top,
                      const Insides& insides = {});

/// The inputs that nothing drives, which stay 0.
std::vector<const Signal*> idle_inputs(const TopModule& top, const Stimulus& stimulus,
                                       const PinMap& pins);

}  // namespace lcdcheck
