#include "models/chips/hd44780/start_up.h"

#include "models/chips/hd44780/instructions.h"

namespace lcdcheck::hd44780 {

StartUpFlow start_up_flow(const Profile& profile, bool four_bit) {
  const Instruction* function_set = row_of(Op::kFunctionSet);
  StartUpFlow flow{
      function_set,
      {{"the first function set (0x30)", function_set, 0xF0, 0x30},
       {"the second function set (0x30)", function_set, 0xF0, 0x30},
       {"the third function set (0x30)", function_set, 0xF0, 0x30},
       {"a fourth function set, for the lines and the font", function_set}},
      {{"display on/off control", row_of(Op::kDisplayOnOffControl)},
       {"clear display", row_of(Op::kClearDisplay)},
       {"entry mode set", row_of(Op::kEntryModeSet)}},
      "to start from any state, send 0x30 three times (on four wires, the lone nibbles 3, 3, 3, "
      "2), then function set, display on/off control, clear display and entry mode set"};

  if (four_bit) {
    flow.opening = resynchronising_opening(function_set);
  } else if (profile.has(Figure::kInitFirstWait) && profile.has(Figure::kInitSecondWait)) {
    flow.opening[0].wait = profile[Figure::kInitFirstWait].value;
    flow.opening[1].wait = profile[Figure::kInitSecondWait].value;
  } else {
    flow.opening = {{"a function set", function_set}};
    flow.advice =
        "send function set (on four wires, after a lone nibble 2), display on/off control, clear "
        "display and entry mode set";
  }
  // "BF cannot be checked" until the chip is surely in 8-bit mode (pages 45 and 46).
  for (std::size_t step = 0; step + 1 < flow.opening.size(); ++step) {
    flow.opening[step].may_poll_before = false;
  }
  return flow;
}

}  // namespace lcdcheck::hd44780
