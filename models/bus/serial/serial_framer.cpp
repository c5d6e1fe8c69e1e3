#include "models/bus/serial/serial_framer.h"

#include <string>
#include <utility>

namespace lcdcheck {
namespace {

constexpr int kSyncOnes = 5;
constexpr int kBitsPerByte = 16;
constexpr std::uint16_t kPadding = 0x0F0F;

std::uint8_t byte_in(int bits) { return (bits >> 8 & 0xF0) | (bits >> 4 & 0x0F); }

}  // namespace

SerialFramer::SerialFramer(Ledger& ledger, bool joined_late)
    : ledger_(ledger), strays_excused_(joined_late) {}

std::optional<Strobe> SerialFramer::push(Time now, bool bit) {
  const int ones_before = std::exchange(ones_, bit ? ones_ + 1 : 0);
  if (ones_ == kSyncOnes) {
    // The first four ones were taken for a nibble; more than that is a byte cut short.
    if (state_ == State::kBytes && count_ >= kSyncOnes) {
      complain(now, "a sync byte came in the middle of a serial byte, which is lost");
    }
    state_ = State::kSync;
    count_ = 0;
  }
  switch (state_) {
    case State::kHunting:
      hunt(now);
      break;
    case State::kSync:
      if (!bit) end_sync(now, ones_before);
      // Only 6 and 7 have a meaning, and a line that idles high must not overflow the count.
      if (ones_ > 8) ones_ = 8;
      break;
    case State::kHeader:
      if (++count_ == 1) {
        data_ = bit;
        break;
      }
      if (bit) complain(now, "the last bit of a sync byte was not 0");
      state_ = State::kBytes;
      count_ = 0;
      break;
    case State::kBytes:
      return take_data(now, bit);
  }
  return std::nullopt;
}

void SerialFramer::hunt(Time now) {
  constexpr int kStraysOfNote = 8;
  if (strays_excused_ || ones_ > 0 || ++count_ < kStraysOfNote) return;
  strays_excused_ = true;
  complain(now, "serial bits came without a sync byte, and are ignored");
}

/// The zero after the ones is RW, unless RW was itself the sixth one.
void SerialFramer::end_sync(Time now, int ones) {
  const bool read = ones == kSyncOnes + 1 || ones == kSyncOnes + 2;
  if (read) complain(now, "a sync byte asked for a read, which the serial bus cannot do");
  state_ = read ? State::kHunting : State::kHeader;
  strays_excused_ = read;
}

std::optional<Strobe> SerialFramer::take_data(Time now, bool bit) {
  if (count_ == 0) start_ = now;
  bits_ = static_cast<std::uint16_t>(bits_ << 1 | (bit ? 1 : 0));
  if (++count_ < kBitsPerByte) return std::nullopt;
  count_ = 0;
  if ((bits_ & kPadding) != 0) complain(now, "the four bits after a serial nibble were not 0");
  return Strobe{start_, now, access_of(false, data_), byte_in(bits_), 0xFF};
}

// Only bits of the low nibble ever are, and the bits before them decide it.
bool SerialFramer::next_bit_is_ignored(const BusTarget& target) const {
  const int bit = 11 - count_;
  if (state_ != State::kBytes || bit < 0 || bit > 3) return false;
  const int to_come = kBitsPerByte - count_;
  const Strobe so_far{{}, {}, access_of(false, data_), byte_in(((bits_ + 1) << to_come) - 1)};
  return (target.ignored_bits(so_far) >> bit & 1) != 0;
}

void SerialFramer::deselect(Time now) {
  if (state_ == State::kBytes && count_ > 0) {
    complain(now, "CS fell in the middle of a serial byte, which is lost");
  }
  reset();
}

void SerialFramer::reset() {
  state_ = State::kHunting;
  ones_ = 0;
  count_ = 0;
  strays_excused_ = false;
}

void SerialFramer::complain(Time now, std::string_view message) {
  ledger_.require(Rule::kUndefinedCommand, false, now, [&] {
    return Complaint{std::string(message),
                     "with CS high throughout, send 0xF8 (instruction) or 0xFA (data), then each "
                     "byte as its high nibble, 0000, its low nibble and 0000"};
  });
}

}  // namespace lcdcheck
