#pragma once

#include <cstdint>
#include <vector>

#include "models/core/transfer.h"

namespace lcdcheck::t6963c {

enum class Command {
  kSetCursorPointer,
  kSetOffsetRegister,
  kSetAddressPointer,
  kSetTextHomeAddress,
  kSetTextArea,
  kSetGraphicHomeAddress,
  kSetGraphicArea,
  kModeSet,
  kDisplayMode,
  kCursorPatternSelect,
  kSetDataAutoWrite,
  kSetDataAutoRead,
  kAutoReset,
  kDataWrite,
  kDataRead,
  kScreenPeek,
  kScreenCopy,
  kBitSetReset,
};

/// A row of Toshiba's command table (pp. 11 and 12).
struct CommandRow {
  std::uint8_t code;
  std::uint8_t mask;  ///< The bits that must equal `code`.
  int data_bytes;     ///< Sent before the command.
  Command command;
  /// Its operand is the data, with the first byte lowest, or the code if it takes none.
  Instruction instruction;
};

/// The row of a command code, or null if the chip does not define it.
const CommandRow* decode(std::uint8_t code);

// The transfers that are not commands.
extern const Instruction kStatusRead;
extern const Instruction kSetData;    ///< A byte for the command that follows.
extern const Instruction kReadData;   ///< The byte that a command has fetched.
extern const Instruction kAutoWrite;  ///< Its operand is the address.
extern const Instruction kAutoRead;   ///< Its operand is the address.

// What is not in the table.
extern const Instruction kUndefined;
extern const Instruction kRefused;

std::vector<const Instruction*> instruction_table();

}  // namespace lcdcheck::t6963c
