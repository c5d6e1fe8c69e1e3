#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "models/bus/bus.h"

namespace lcdcheck {

/// Makes bytes of the ST7920's serial bits (Sitronix ST7920 V4.0, p. 26).
///
/// A frame is 11111 RW RS 0, then HHHH0000 LLLL0000 for each byte. The datasheet shows one byte to
/// a frame; the chip takes any number, and drivers rely on that. Five ones always begin a frame.
class SerialFramer {
 public:
  /// `joined_late` excuses the bits before the first frame.
  SerialFramer(Ledger& ledger, bool joined_late);

  /// Takes the bit that SCLK's rise latched, and returns the byte that it ends, if any.
  std::optional<Strobe> push(Time now, bool bit);

  bool next_bit_is_ignored(const BusTarget& target) const;

  /// CS fell, which clears the bit counter.
  void deselect(Time now);
  void reset();

  bool in_transfer() const { return state_ == State::kHeader || count_ > 0 || ones_ > 0; }

 private:
  enum class State : std::uint8_t { kHunting, kSync, kHeader, kBytes };

  void hunt(Time now);
  void end_sync(Time now, int ones);
  std::optional<Strobe> take_data(Time now, bool bit);
  void complain(Time now, std::string_view message);

  Ledger& ledger_;
  bool strays_excused_;
  State state_ = State::kHunting;
  int ones_ = 0;   ///< The length of the run of ones that the last bit ended or belongs to.
  int count_ = 0;  ///< The bits so far of this header or byte, or the strays while hunting.
  std::uint16_t bits_ = 0;
  bool data_ = false;
  Time start_;
};

}  // namespace lcdcheck
