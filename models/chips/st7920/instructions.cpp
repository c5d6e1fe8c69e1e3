#include "models/chips/st7920/instructions.h"

#include <fmt/format.h>

#include <array>
#include <string>

#include "models/chips/character/modes.h"
#include "models/chips/st7920/ram_port.h"

namespace lcdcheck::st7920 {
namespace {

std::string explain_width(std::uint32_t code) { return selects_four_bit(code) ? "4-bit" : "8-bit"; }

std::string explain_extended_function_set(std::uint32_t code) {
  return explain_width(code) + ((code & kGraphicsBit) != 0 ? ", graphics on" : ", graphics off");
}

std::string explain_select(std::uint32_t code) { return (code & 1) != 0 ? "scroll" : "CGRAM"; }
std::string explain_reverse(std::uint32_t code) { return fmt::format("line {}", (code & 3) + 1); }
std::string explain_scroll(std::uint32_t code) { return std::to_string(code & 0x3F); }

std::string explain_gdram_address(std::uint32_t operand) {
  return fmt::format("{} = {}", (operand & kHorizontalHalf) != 0 ? 'X' : 'Y', operand & 0x7F);
}

/// In the order of Op.
constexpr std::array<Instruction, 18> kRows = {{
    {"undefined"},
    {"display clear"},
    {"return home"},
    {"entry mode set", EntryMode::explain},
    {"display control", DisplayControl::explain},
    {"cursor display control", Shift::explain},
    {"function set", explain_width},
    {"set CGRAM address", explain_cgram_address},
    {"set DDRAM address", explain_ddram_address},
    {"read busy flag and address", explain_status},
    {"write RAM", RamPort::explain},
    {"read RAM", RamPort::explain},
    {"standby"},
    {"scroll or RAM address select", explain_select},
    {"reverse", explain_reverse},
    {"extended function set", explain_extended_function_set},
    {"set scroll address", explain_scroll},
    {"set GDRAM address", explain_gdram_address},
}};

Op extended_meaning_of(Op basic) {
  switch (basic) {
    case Op::kDisplayClear:
      return Op::kStandby;
    case Op::kReturnHome:
      return Op::kScrollOrRamAddressSelect;
    case Op::kEntryModeSet:
      return Op::kReverse;
    case Op::kSetCgramAddress:
      return Op::kSetScrollAddress;
    case Op::kSetDdramAddress:
      return Op::kSetGdramAddress;
    default:
      return basic;
  }
}

}  // namespace

Op decode(const Transfer& transfer, bool extended) {
  if (transfer.access == Access::kWriteData) return Op::kWriteRam;
  if (transfer.access == Access::kReadData) return Op::kReadRam;
  if (transfer.access == Access::kReadStatus) return Op::kReadBusyFlagAndAddress;
  const auto basic = static_cast<Op>(leading_one(transfer.byte));
  if (basic == Op::kFunctionSet && !transfer.lone_nibble && (transfer.byte & kExtendedBit) != 0) {
    return Op::kExtendedFunctionSet;
  }
  return extended ? extended_meaning_of(basic) : basic;
}

const Instruction* row_of(Op op) { return &kRows[static_cast<std::size_t>(op)]; }

std::vector<const Instruction*> instruction_table() {
  std::vector<const Instruction*> table;
  for (const Instruction& row : kRows) {
    if (&row != row_of(Op::kUndefined)) table.push_back(&row);
  }
  return table;
}

}  // namespace lcdcheck::st7920
