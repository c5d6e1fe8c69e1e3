// Shared by lcdcheck and the designs that it compiles, so it uses no type of the C++ library.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lcdcheck {

struct ClockEdges;

/// Why a design is no longer evaluated. A later one takes the place of an earlier.
enum class Halt : int {
  kNone,
  kInterruption,  ///< From outside: a signal or a time-out.
  kFinish,
  kStop,     ///< $stop, $error or $fatal, which Verilator does not tell apart.
  kFailure,  ///< The simulation itself has failed, and must not be entered again.
};

/// What lcdcheck and a compiled design both see. Signal handlers use the volatile members.
struct DesignLink {
  /// In `pins`, a pin's level is at its Pin number, and from here whether it has one. If not,
  /// its level is 0 for Z and 1 for X.
  static constexpr int kDrivenShift = 32;

  const std::uint8_t* clocks = nullptr;
  const std::uint64_t* inputs = nullptr;
  std::uint8_t db = 0xFF;  ///< What the design reads on DB7-0.
  bool pulls_sda = false;
  std::uint64_t pins = 0;
  int random_seed = 0;  ///< Above 0, for registers that start at random.
  int argument_count = 0;
  const char** arguments = nullptr;  ///< A program's name, and then the plusargs.

  /// What the host sees. The edge loop ends once a flag in the mask differs from its level here.
  std::uint64_t host_flags = 0;
  std::uint64_t host_data = 0;
  std::uint64_t host_mask = 0;
  std::uint64_t host_levels = 0;

  volatile std::int64_t now_ps = 0;
  volatile bool evaluating = false;
  volatile Halt halt = Halt::kNone;

  const char* trace_file = nullptr;
  std::int64_t trace_from_ps = 0;
  std::int64_t trace_until_ps = 0;

  void* listener = nullptr;
  void (*print)(void* listener, const char* text, std::size_t size) = nullptr;
  /// Called as `halt` changes. Only a failure has a `message`.
  void (*explain)(void* listener, const char* file, int line, const char* message) = nullptr;
  /// The file to open when $readmem is given `name`.
  const char* (*memory_file)(void* listener, const char* name) = nullptr;
};

/// A design in a shared object. Each function leaves the design's outputs in DesignLink::pins.
class CompiledDesign {
 public:
  virtual ~CompiledDesign() = default;

  /// Runs the initial blocks, and the asynchronous resets that are then active.
  virtual void start() = 0;

  /// Takes the link's clocks and inputs.
  virtual void evaluate(std::int64_t now_ps) = 0;

  /// Evaluates the only clock's edges before `limit_ps`, until the pins or a host's flags change or
  /// the design halts, and tells whether that happened. DesignLink::now_ps is then the time.
  virtual bool run_clock(ClockEdges& clock, std::int64_t limit_ps) = 0;

  /// When the next # delay ends, or INT64_MAX.
  virtual std::int64_t next_delay_ps() = 0;

  /// The model's own bytes, with every instance's variables in them.
  virtual char* state() const = 0;
  virtual std::size_t state_size() const = 0;
  /// The offset in there and the size of each variable that LCDCHECK_PLACES names, and then
  /// SIZE_MAX.
  virtual const std::size_t* places() const = 0;

  /// Runs the final blocks, and closes the trace.
  virtual void end(std::int64_t now_ps) = 0;
};

/// The one symbol that the shared object exports, as lcdcheck_make_design.
using MakeDesign = CompiledDesign*(DesignLink& link);

}  // namespace lcdcheck
