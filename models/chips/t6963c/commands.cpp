#include "models/chips/t6963c/commands.h"

#include <fmt/format.h>

#include <array>

#include "models/chips/t6963c/display.h"
#include "models/core/text.h"

namespace lcdcheck::t6963c {
namespace {

std::string address(std::uint32_t data) { return fmt::format("0x{:04X}", data); }
std::string byte(std::uint32_t data) { return fmt::format("0x{:02X}", data); }
std::string area(std::uint32_t data) { return fmt::format("{} columns", data & 0xFF); }
std::string offset(std::uint32_t data) { return "CG RAM at " + address(cg_ram_base(data)); }
std::string lines(std::uint32_t code) { return fmt::format("{}-line cursor", (code & 7) + 1); }
std::string bit(std::uint32_t code) { return fmt::format("bit {}", code & 7); }

std::string position(std::uint32_t data) {
  return fmt::format("column {}, row {}", data & 0x7F, data >> 8 & 0x1F);
}

std::string mode(std::uint32_t code) {
  constexpr std::array<std::string_view, 5> kNames = {"OR", "EXOR", "", "AND", "text attribute"};
  return fmt::format("{}, {}", kNames.at(code & 7),
                     (code & kExternalCg) != 0 ? "external CG RAM" : "internal CG ROM");
}

std::string layers(std::uint32_t code) {
  std::vector<std::string> shown;
  if ((code & kTextOn) != 0) shown.emplace_back("text");
  if ((code & kGraphicOn) != 0) shown.emplace_back("graphic");
  if ((code & kCursorOn) != 0) {
    shown.emplace_back((code & kBlinkOn) != 0 ? "blinking cursor" : "cursor");
  }
  return shown.empty() ? "off" : listed(shown, "and") + " on";
}

// 0xB3, 0xC6 and 0xC7 are from Densitron's application notes, p. 14.
constexpr std::array<CommandRow, 23> kCommands = {{
    {0x21, 0xFF, 2, Command::kSetCursorPointer, {"set cursor pointer", position}},
    {0x22, 0xFF, 2, Command::kSetOffsetRegister, {"set offset register", offset}},
    {0x24, 0xFF, 2, Command::kSetAddressPointer, {"set address pointer", address}},
    {0x40, 0xFF, 2, Command::kSetTextHomeAddress, {"set text home address", address}},
    {0x41, 0xFF, 2, Command::kSetTextArea, {"set text area", area}},
    {0x42, 0xFF, 2, Command::kSetGraphicHomeAddress, {"set graphic home address", address}},
    {0x43, 0xFF, 2, Command::kSetGraphicArea, {"set graphic area", area}},
    {0x80, 0xF0, 0, Command::kModeSet, {"mode set", mode}},
    {0x90, 0xF0, 0, Command::kDisplayMode, {"display mode", layers}},
    {0xA0, 0xF8, 0, Command::kCursorPatternSelect, {"cursor pattern select", lines}},
    {0xB0, 0xFF, 0, Command::kSetDataAutoWrite, {"set data auto write"}},
    {0xB1, 0xFF, 0, Command::kSetDataAutoRead, {"set data auto read"}},
    {0xB2, 0xFE, 0, Command::kAutoReset, {"auto reset"}},
    {0xC0, 0xFF, 1, Command::kDataWrite, {"data write and increment ADP", byte}},
    {0xC1, 0xFF, 0, Command::kDataRead, {"data read and increment ADP"}},
    {0xC2, 0xFF, 1, Command::kDataWrite, {"data write and decrement ADP", byte}},
    {0xC3, 0xFF, 0, Command::kDataRead, {"data read and decrement ADP"}},
    {0xC4, 0xFD, 1, Command::kDataWrite, {"data write and nonvariable ADP", byte}},
    {0xC5, 0xFD, 0, Command::kDataRead, {"data read and nonvariable ADP"}},
    {0xE0, 0xFF, 0, Command::kScreenPeek, {"screen peek"}},
    {0xE8, 0xFF, 0, Command::kScreenCopy, {"screen copy"}},
    {0xF0, 0xF8, 0, Command::kBitSetReset, {"bit reset", bit}},
    {0xF8, 0xF8, 0, Command::kBitSetReset, {"bit set", bit}},
}};

bool names_a_mode(std::uint8_t code) {
  const auto named = static_cast<Mode>(code & 7);
  return named == Mode::kOr || named == Mode::kExor || named == Mode::kAnd ||
         named == Mode::kTextAttribute;
}

}  // namespace

const Instruction kStatusRead{"status read"};
const Instruction kSetData{"set data"};
const Instruction kReadData{"read data"};
const Instruction kAutoWrite{"auto write", address};
const Instruction kAutoRead{"auto read", address};
const Instruction kUndefined{"undefined"};
const Instruction kRefused{"refused in auto mode"};

const CommandRow* decode(std::uint8_t code) {
  for (const CommandRow& row : kCommands) {
    if ((code & row.mask) != row.code) continue;
    return row.command != Command::kModeSet || names_a_mode(code) ? &row : nullptr;
  }
  return nullptr;
}

std::vector<const Instruction*> instruction_table() {
  std::vector<const Instruction*> table = {&kStatusRead, &kSetData, &kReadData, &kAutoWrite,
                                           &kAutoRead};
  for (const CommandRow& row : kCommands) table.push_back(&row.instruction);
  return table;
}

}  // namespace lcdcheck::t6963c
