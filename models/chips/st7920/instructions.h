#pragma once

#include <cstdint>
#include <vector>

#include "models/core/transfer.h"

namespace lcdcheck::st7920 {

/// The rows of Sitronix's two instruction tables (pages 16 and 17), after the one code they lack.
enum class Op {
  kUndefined,
  // RE = 0.
  kDisplayClear,
  kReturnHome,
  kEntryModeSet,
  kDisplayControl,
  kCursorDisplayControl,
  kFunctionSet,
  kSetCgramAddress,
  kSetDdramAddress,
  kReadBusyFlagAndAddress,
  kWriteRam,
  kReadRam,
  // RE = 1.
  kStandby,
  kScrollOrRamAddressSelect,
  kReverse,
  kExtendedFunctionSet,
  kSetScrollAddress,
  kSetGdramAddress,
};

/// The bits of a function set, besides DL.
inline constexpr std::uint8_t kExtendedBit = 0x04;
inline constexpr std::uint8_t kGraphicsBit = 0x02;

/// Set in the operand of the second of the two bytes that make a GDRAM address.
inline constexpr std::uint32_t kHorizontalHalf = 0x100;

/// Display control and cursor display control decode in either set, though only the basic has them.
Op decode(const Transfer& transfer, bool extended);

const Instruction* row_of(Op op);

/// Every row that the datasheet has.
std::vector<const Instruction*> instruction_table();

}  // namespace lcdcheck::st7920
