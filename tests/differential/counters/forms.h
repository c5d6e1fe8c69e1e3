#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tests/differential/notation.h"

namespace lcdcheck::counters {

/// A circuit has one form of each part, but up to two bystanders. Each declares these names.
enum class Part : std::uint8_t {
  kEnding,     ///< `runs` lets the counter count, and `awake` lets its turns reach the pins.
  kPace,       ///< The counter's clock `tick`, and its enable `go`.
  kLimit,      ///< `limit`, which is from N / 2 to N.
  kCounter,    ///< `count`, and `due`, which ends a turn.
  kBystander,  ///< `side$`, which is shown at the end of a turn, and `mark$`, which is on a pin.
};

enum Trait : std::uint8_t {
  kSkips = 1,     ///< Long waits that are made of such forms alone must be jumped.
  kDivides = 2,   ///< A pace that is about P times as slow as its clock.
  kOwnClock = 4,  ///< It makes a clock. One of those changes Verilator's code for a whole model.
  kWakes = 8,     ///< An ending after which a pin changes again, however late.
};

/// Its pattern may use the constants
///
///   N   the steps in a turn, which has V bits;     S   a small odd step;
///   W   a width that holds 2 * N * S;              K   a count within each turn;
///   P   a prescaler's ratio, which has B bits;     Z   the cycles of a long sleep;
///
/// the clocks `clk`, `aux` and the slow `rtc`, which may all be one; `on`, without which nothing
/// may move; the input `knob`; and `turn`, which counts the turns.
struct Form {
  std::string_view name;
  Part part;
  unsigned traits;
  std::string_view pattern;
  int weight = 1;
};

enum class Bus : std::uint8_t { kWritten, kPolled, kHosted };

enum class Length : std::uint8_t {
  kTimed,      ///< With --for.
  kOpen,       ///< Without, and with clocks so slow that no budget is spent.
  kLongWaits,  ///< Without, and only a run that skips comes to 10 s within its budget.
};

struct Dialect;

/// What the circuits of one model have in common.
struct Setting {
  std::string_view name;
  const Dialect& dialect;
  int clocks;  ///< From 1 to 3.
  Bus bus;
  Length length;
  bool makes_clocks;
  int circuits;  ///< In a model. Each makes the runs of all the others slower.
  int models;    ///< In the full run.
};

/// All that is written in one language.
struct Dialect {
  std::string_view extension;
  std::vector<Form> forms;
  Shorthands shorthands;
  std::array<std::string_view, 2>
      edges;  ///< Rising and falling. %/ is the one of a circuit's `tick`.
  std::string_view exclusive_or;
  /// A pattern, with blanks for the constants and for `number`, `parts`, `sides` and `marks`.
  std::string_view circuit;
  std::string_view instance;           ///< With blanks for `number`, `aux` and `rtc`.
  std::string (*top)(const Setting&);  ///< With blanks for `instances` and the `last` number.
};

const Dialect& verilog_dialect();
const Dialect& vhdl_dialect();

}  // namespace lcdcheck::counters
