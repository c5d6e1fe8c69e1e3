#include "tb/engines/verilator/pin_states.h"

#include <optional>

#include "tb/design/circuit/wires.h"
#include "tb/design/constructs/mends/unknowns.h"
#include "tb/design/text/declarations.h"

namespace lcdcheck {
namespace {

DeclarationText declaration_of(Bit name, const SourceText& text) {
  const SyntaxNode& node = *name.variable->node;
  return declaration_at(text.tokens(), text.token_at(node.line, node.column));
}

std::optional<bool> pull_on(const Wire& wire, const SourceText& text) {
  const Tokens& tokens = text.tokens();
  if (wire.pull != nullptr) {
    const SyntaxNode& node = *wire.pull->node;
    return tokens[item_at(tokens, text.token_at(node.line, node.column)).begin] == "pullup";
  }
  for (const Bit name : wire.names) {
    const DeclarationText declaration = declaration_of(name, text);
    if (declaration.says(tokens, {"tri0", "tri1"})) return declaration.says(tokens, {"tri1"});
  }
  return std::nullopt;
}

/// A register that is never assigned keeps what it had at power-up.
bool is_never_driven(const Wire& wire, const Circuit& circuit, const SourceText& text) {
  for (const Bit name : wire.names) {
    const DeclarationText declaration = declaration_of(name, text);
    const bool plain =
        declaration.kind.empty() || is_one_of(text.tokens()[declaration.kind.end - 1],
                                              {"]", "wire", "tri", "input", "output", "inout"});
    if (!plain || !name.variable->node->children.empty() ||
        declaration.says(text.tokens(), {"reg", "logic", "bit"}))
      return false;
  }
  return !wire.names.empty() && wire.drivers.empty() &&
         wire.from_outside(circuit).variable == nullptr && !pull_on(wire, text);
}

}  // namespace

PinStates pin_states_of(const Harness& harness, const Circuit& circuit, const SourceText& text) {
  PinStates states;
  for (const Pin pin : pins_in(harness.pins.wiring.connected)) {
    const PinSource& source = harness.pins[pin];
    if (!is_wired_to_signal(source)) continue;
    const Bit bit{circuit.top().variable_at(harness.path_of(source.signal)), source.offset};
    if (circuit.top().variable_at(twin_name(harness.path_of(source.signal), kUnknownRole)) !=
        nullptr)
      states.twinned.insert(source.signal);
    if (const auto level = pull_on(wire_of(bit, circuit), text))
      states.pulled.set(pin, *level != source.inverted);
    if (is_never_driven(origin_of(bit, circuit), circuit, text)) states.unassigned |= set_of(pin);
  }
  return states;
}

}  // namespace lcdcheck
