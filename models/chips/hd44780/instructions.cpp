#include "models/chips/hd44780/instructions.h"

#include <fmt/format.h>

#include <array>
#include <string>

#include "models/glass/character.h"

namespace lcdcheck::hd44780 {
namespace {

std::string explain_function_set(std::uint32_t code) {
  return fmt::format("{}-bit, {}", selects_four_bit(code) ? 4 : 8, name_of(format_of(code)));
}

std::string explain_data(std::uint32_t operand) {
  const char32_t character = operand >> 8;
  return fmt::format("{}{} {}", character == 0 ? "" : "'" + to_utf8(character) + "' at ",
                     (operand & 0x80) != 0 ? "CGRAM" : "DDRAM", explain_ddram_address(operand));
}

/// In the order of Op.
constexpr std::array<Instruction, 12> kRows = {{
    {"undefined"},
    {"clear display"},
    {"return home"},
    {"entry mode set", EntryMode::explain},
    {"display on/off control", DisplayControl::explain},
    {"cursor or display shift", Shift::explain},
    {"function set", explain_function_set},
    {"set CGRAM address", explain_cgram_address},
    {"set DDRAM address", explain_ddram_address},
    {"read busy flag and address", explain_status},
    {"write data", explain_data},
    {"read data", explain_data},
}};

}  // namespace

Op decode(const Transfer& transfer) {
  if (transfer.access == Access::kWriteData) return Op::kWriteData;
  if (transfer.access == Access::kReadData) return Op::kReadData;
  if (transfer.access == Access::kReadStatus) return Op::kReadBusyFlagAndAddress;
  return static_cast<Op>(leading_one(transfer.byte));
}

const Instruction* row_of(Op op) { return &kRows[static_cast<std::size_t>(op)]; }

std::vector<const Instruction*> instruction_table() {
  std::vector<const Instruction*> table;
  for (const Instruction& row : kRows) {
    if (&row != row_of(Op::kUndefined)) table.push_back(&row);
  }
  return table;
}

std::string_view name_of(Format format) {
  if (format == Format::kTwoLines) return "2 lines";
  return format == Format::kOneLine ? "1 line" : "1 line of 5x10 dots";
}

}  // namespace lcdcheck::hd44780
