#pragma once

#include <cstdint>

#include "models/core/ledger.h"
#include "models/core/pins.h"
#include "models/core/transfer.h"

namespace lcdcheck {

/// One strobe of a parallel bus, or one byte of a serial one.
struct Strobe {
  Time start{};
  Time end{};
  Access access{};
  std::uint8_t db = 0;     ///< Bits that are X or Z read as 1, or as 0 if they are `excused`.
  std::uint8_t known = 0;  ///< The bits of `db` that were 0 or 1.
  std::uint8_t chips = 1;
  bool low_nibble_open = false;  ///< DB3-0 are unwired, or float where that is allowed.
  std::uint8_t excused = 0;      ///< The bits that were X or Z, and that the chip ignores.
};

/// A read strobe in progress, if it selects any chip.
struct ReadRequest {
  Access access{};
  std::uint8_t chips = 0;

  explicit operator bool() const { return chips != 0; }
};

/// What is behind a bus.
class BusTarget {
 public:
  virtual ~BusTarget() = default;

  /// Whether DB3-0 are out of use.
  virtual bool four_bit() const = 0;
  /// Whether DB3-0 may float in a write of this kind, with `db` on the other four.
  virtual bool takes_lone_nibble(Access access, std::uint8_t db) const = 0;
  /// The pins of DB that such a write may leave X or Z. In `db`, any that are so read as 1.
  virtual std::uint8_t ignored_bits(const Strobe& strobe) const = 0;
  virtual void latch(const Strobe& strobe) = 0;
};

/// A pin interface: edges in, strobes out, with the timing between them checked.
class Bus {
 public:
  virtual ~Bus() = default;

  /// The levels in which the bus is found.
  virtual void begin(Pins pins) = 0;
  /// All the changes of one timestamp.
  virtual void apply(Time now, Pins before, Pins after) = 0;
  /// The read that is in progress once the pins are `pins`, whether or not they were applied yet.
  virtual ReadRequest read_with(Pins pins) const = 0;
  /// Whether a transfer has begun and has not reached the target.
  virtual bool in_transfer() const = 0;
  /// The reset pin went low.
  virtual void reset() {}
};

/// A strobe with the levels of DB in `pins`.
Strobe strobe_of(Time start, Time end, Access access, Pins pins);

/// Excuses those of `data_pins` that are X or Z and that `target` ignores. Returns the others.
PinSet heeded_pins(Strobe& strobe, PinSet data_pins, const BusTarget& target);

/// Checks `unknown-level` for the pins of `latched`, and that /RST is not X.
void require_known(Ledger& ledger, Time now, Pins pins, PinSet latched);

}  // namespace lcdcheck
