#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "tb/engines/verilator/skip/code/members.h"
#include "tb/engines/verilator/skip/code/reader.h"

namespace {

using namespace lcdcheck::skip;

/// The interpreter checks neither.
bool stays_within_its_tables(const Node& node, const Program& program) {
  if (node.op == Op::kSlot || node.op == Op::kStore) return node.index < program.slots.size();
  return (node.op != Op::kElement && node.op != Op::kStoreElement) ||
         node.index < program.arrays.size();
}

}  // namespace

// The one text is both the model's headers and its code.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  ModelCode model{text, text, {}};
  for (const Member& member : members_in(text))
    model.places.push_back({0, member.shape.bytes * member.shape.elements()});
  if (const std::optional<Program> program = read_program(model, {"pins"})) {
    for (const Node& node : program->nodes) {
      if (!stays_within_its_tables(node, *program)) std::abort();
    }
  }
  return 0;
}
