#include "models/chips/st7920/undefined_use.h"

#include <optional>

namespace lcdcheck::st7920 {
namespace {

struct Objection {
  const char* message;
  const char* help;
};

// Pages 21 and 24.
std::optional<Objection> object_to_function_set(const Transfer& transfer, const Control& control,
                                                const View& view) {
  const bool extended = (transfer.byte & kExtendedBit) != 0;
  if (transfer.lone_nibble || !control.extended_known || extended == control.extended) return {};
  if (!control.serial && selects_four_bit(transfer.byte) != control.four_bit) {
    return {{"one function set changed both DL and RE", "change DL first, and RE with another"}};
  }
  const bool graphics = (transfer.byte & kGraphicsBit) != 0;
  if (extended && control.graphics_known && graphics != view.graphics) {
    return {{"one function set changed both RE and G",
             "change one at a time, as 0x34 and then 0x36 do"}};
  }
  return {};
}

std::optional<Objection> object_to(Op op, const Transfer& transfer, const Control& control,
                                   const View& view) {
  switch (op) {
    case Op::kUndefined:
      return {{"the ST7920 has no instruction 0x00",
               "leave the bus idle when there is nothing to send"}};
    case Op::kDisplayControl:
    case Op::kCursorDisplayControl:
      if (!control.extended) return {};
      return {{"this basic instruction is not in the extended set",
               "send a function set with RE at 0 before it"}};
    case Op::kSetCgramAddress:
      if (!control.scroll_selected) return {};
      return {{"a CGRAM address was set while SR selects the scroll address",
               "clear SR first, with 0x02 in the extended set"}};
    case Op::kSetScrollAddress:
      if (control.scroll_selected || !control.scroll_selected_known) return {};
      return {{"a scroll address was set while SR is 0",
               "to scroll, send 0x03 first; to address CGRAM, go back to the basic instructions"}};
    case Op::kFunctionSet:
    case Op::kExtendedFunctionSet:
      return object_to_function_set(transfer, control, view);
    default:
      return {};
  }
}

}  // namespace

void check_defined(Op op, const Transfer& transfer, const Control& control, const View& view,
                   Ledger& ledger) {
  const std::optional<Objection> objection = object_to(op, transfer, control, view);
  if (!objection) return ledger.pass(Rule::kUndefinedCommand);
  const Objection& words = *objection;
  ledger.require(Rule::kUndefinedCommand, false, transfer.end, [&] {
    return Complaint{words.message, words.help};
  });
}

}  // namespace lcdcheck::st7920
