#include "models/chips/st7920/start_up.h"

#include "models/chips/st7920/instructions.h"

namespace lcdcheck::st7920 {

// The charts give one figure for all their short waits, but for that after the second function
// set on eight wires, which is the busy time.
StartUpFlow start_up_flow(const Profile& profile, bool four_bit) {
  const Instruction* function_set = row_of(Op::kFunctionSet);
  const Time short_wait = profile[Figure::kInitFirstWait].value;
  StartUpFlow flow{
      function_set,
      {{"the first function set", function_set, 0, 0, short_wait},
       {"the second function set", function_set, 0, 0, short_wait, true}},
      {{"display control", row_of(Op::kDisplayControl), 0, 0, short_wait},
       {"display clear", row_of(Op::kDisplayClear), 0, 0, profile[Figure::kInitClearWait].value},
       {"entry mode set", row_of(Op::kEntryModeSet)}},
      "send function set 0x30 twice (on four wires, a lone nibble 2 and then 0x20 as a pair), "
      "then display control, display clear and entry mode set"};
  if (four_bit) {
    flow.opening = resynchronising_opening(function_set);
    flow.advice =
        "to start from 4-bit mode, pulse the reset pin, or send the lone nibbles 3, 3, 3 before "
        "function set, display control, display clear and entry mode set";
  }
  return flow;
}

}  // namespace lcdcheck::st7920
