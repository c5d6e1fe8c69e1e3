// Page numbers are those of Toshiba's T6963C datasheet.

#include "models/chips/t6963c/status.h"

#include <fmt/format.h>

namespace lcdcheck::t6963c {
namespace {

// The status word, p. 9.
constexpr std::uint8_t kCommandAndDataReady = 0x03;
constexpr std::uint8_t kAutoReadReady = 0x04;
constexpr std::uint8_t kAutoWriteReady = 0x08;
constexpr std::uint8_t kOperating = 0x20;
constexpr std::uint8_t kError = 0x40;
constexpr std::uint8_t kBlinkShown = 0x80;

// No sheet gives the rate. Any will do that lets a master which waits for STA7 go on.
constexpr Time kBlinkPhase = 500_ms;

std::string_view ready_bit_names(AutoMode mode) {
  return mode == AutoMode::kOff ? "STA0 and STA1" : mode == AutoMode::kRead ? "STA2" : "STA3";
}

}  // namespace

std::uint8_t ready_bits_in(AutoMode mode) {
  if (mode == AutoMode::kOff) return kCommandAndDataReady;
  return mode == AutoMode::kRead ? kAutoReadReady : kAutoWriteReady;
}

Answer status_word(const Activity& activity, AutoMode mode, std::optional<bool> error) {
  if (activity.in_reset) return {0, 0};
  Answer status{kOperating, ready_bits_in(mode)};
  // STA0 and STA1 are said to be invalid in auto mode, yet Toshiba's own sample program waits
  // for them before auto reset (pp. 41 to 43).
  if (!activity.busy()) status.byte |= kCommandAndDataReady | ready_bits_in(mode);
  if (error.value_or(false)) status.byte |= kError;
  if (error && !activity.busy()) status.defined |= kError;
  if (activity.now.ps() / kBlinkPhase.ps() % 2 == 0) status.byte |= kBlinkShown;
  return status;
}

void StatusCheck::judge(const Transfer& transfer, AutoMode mode, Ledger& ledger) const {
  const auto said = [&](std::uint8_t bits) { return status_ && (*status_ & bits) == bits; };
  const bool is_command = transfer.access == Access::kWriteInstruction;
  const bool ready = said(ready_bits_in(mode)) || (is_command && said(kCommandAndDataReady));
  ledger.require(Rule::kStatusCheck, ready, transfer.end, [&] {
    return Complaint{
        status_ ? fmt::format("the status before this access was 0x{:02X}, which is not ready",
                              *status_)
                : "no status read came before this access",
        fmt::format("before it, read the status until {} {} 1; the chip can stall at the end of "
                    "any line, so no fixed delay is safe",
                    ready_bit_names(mode), mode == AutoMode::kOff ? "are both" : "is")};
  });
}

}  // namespace lcdcheck::t6963c
