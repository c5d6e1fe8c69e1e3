#include "models/core/transfer.h"

#include <fmt/format.h>

#include <array>

namespace lcdcheck {

std::string meaning_of(const Transfer& transfer) {
  if (transfer.instruction == nullptr) return "dropped during reset";
  std::string meaning(transfer.instruction->name);
  if (transfer.instruction->explain == nullptr) return meaning;
  const std::string operand = transfer.instruction->explain(transfer.operand);
  return operand.empty() ? meaning : meaning + ": " + operand;
}

std::string describe(const Transfer& transfer) {
  constexpr std::array<std::string_view, 4> kActs = {"writing instruction", "writing data",
                                                     "reading status", "reading data"};
  return fmt::format("{} 0x{:02X} ({})", kActs[static_cast<std::size_t>(transfer.access)],
                     transfer.byte, meaning_of(transfer));
}

}  // namespace lcdcheck
