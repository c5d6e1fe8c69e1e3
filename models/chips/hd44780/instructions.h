#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "models/chips/hd44780/state.h"
#include "models/core/transfer.h"

namespace lcdcheck::hd44780 {

/// The rows of Hitachi's table 6, after the one code that it lacks.
enum class Op {
  kUndefined,
  kClearDisplay,
  kReturnHome,
  kEntryModeSet,
  kDisplayOnOffControl,
  kCursorOrDisplayShift,
  kFunctionSet,
  kSetCgramAddress,
  kSetDdramAddress,
  kReadBusyFlagAndAddress,
  kWriteData,
  kReadData,
};

Op decode(const Transfer& transfer);

const Instruction* row_of(Op op);

/// Every row that the datasheet has.
std::vector<const Instruction*> instruction_table();

/// The operand of a data write or read. `character` is 0 where the byte is not one.
constexpr std::uint32_t data_operand(bool cgram, int address, char32_t character) {
  return character << 8 | (cgram ? 0x80 : 0) | address;
}

/// "2 lines"
std::string_view name_of(Format format);

}  // namespace lcdcheck::hd44780
