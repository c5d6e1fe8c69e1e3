#include "tb/causes/display_data.h"

#include <algorithm>

#include "models/chips/hd44780/instructions.h"
#include "models/chips/st7920/instructions.h"
#include "models/chips/st7920/st7920.h"
#include "models/chips/t6963c/commands.h"

namespace lcdcheck {

Datum datum_of(const Transfer& transfer, ChipKind chip) {
  Datum datum{transfer.end, transfer.chips, *transfer.cell, transfer.byte};
  datum.is_text =
      chip == ChipKind::kHd44780 || (chip == ChipKind::kSt7920 && datum.cell < kFirstGdramCell);
  if (is_data(transfer.access)) return datum;
  const bool one_bit = t6963c::decode(transfer.byte)->command == t6963c::Command::kBitSetReset;
  datum.byte = one_bit ? (transfer.byte >> 3 & 1) << (transfer.byte & 7) : transfer.operand;
  return datum;
}

std::vector<Datum> display_data_in(const std::vector<Transfer>& transfers, ChipKind chip) {
  std::vector<Datum> data;
  for (const Transfer& transfer : transfers) {
    if (transfer.cell) data.push_back(datum_of(transfer, chip));
  }
  return data;
}

bool is_clear(const Transfer& transfer) {
  return transfer.instruction == hd44780::row_of(hd44780::Op::kClearDisplay) ||
         transfer.instruction == st7920::row_of(st7920::Op::kDisplayClear);
}

bool has_instruction(const Opening& opening, std::uint8_t mask, std::uint8_t bits) {
  return std::any_of(opening.transfers.begin(), opening.transfers.end(), [&](const Transfer& each) {
    return each.access == Access::kWriteInstruction && !each.lone_nibble &&
           (each.byte & mask) == bits;
  });
}

bool has_two_lines(const Opening& opening) { return has_instruction(opening, 0xE8, 0x28); }

bool shifts_the_display(const Opening& opening) {
  const ChipKind chip = opening.setup.profile.chip;
  return (chip == ChipKind::kHd44780 || chip == ChipKind::kSt7920) &&
         (has_instruction(opening, 0xF8, 0x18) || has_instruction(opening, 0xFD, 0x05));
}

}  // namespace lcdcheck
