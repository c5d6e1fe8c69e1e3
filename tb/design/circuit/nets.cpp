#include "tb/design/circuit/nets.h"

#include <algorithm>
#include <utility>

#include "tb/design/text/edits.h"

namespace lcdcheck {
namespace {

class NetFinder {
 public:
  explicit NetFinder(const Circuit& circuit) : circuit_(circuit) {}

  Design find() {
    const std::string& top = circuit_.top().node->source_name;
    places_[&circuit_.top()] = {top, scope_reference("", top)};
    for (const Scope& scope : circuit_.scopes()) {
      const auto outer = places_.find(scope.parent);
      if (outer == places_.end() || scope.procedural || scope.in_array) continue;
      const auto& [path, reference] = outer->second;
      places_[&scope] = scope.name.empty() ? outer->second
                                           : Place{path + "." + scope.name,
                                                   scope_reference(reference, scope.name)};
    }
    for (const Variable& variable : circuit_.variables()) {
      const bool constant = variable.is("param") || variable.is("localparam");
      if (constant || places_.count(variable.scope) == 0 || is_twin(variable.name())) continue;
      if (variable.width > 0) {
        add(variable);
      } else {
        add_if_an_array(variable);
      }
    }
    return {outside_of(*circuit_.top().node, circuit_.definitions()),
            std::move(nets_),
            {},
            std::move(arrays_)};
  }

 private:
  struct Place {
    std::string path;
    std::string reference;
  };

  void add(const Variable& variable) {
    const Place& place = places_[variable.scope];
    Net net{circuit_.definitions().signal_of(*variable.node), {}, place.reference};
    net.port = std::exchange(net.signal.direction, Signal::Direction::kUnknown);
    net.signal.scope = place.path;
    net.signal.net = nets_.size();
    if (variable.scope->node->kind == "module") net.module = variable.scope->node->source_name;
    for (const Block* block : variable.writers) {
      net.variable |= !block->is_wiring();
      net.drivers += block->is_wiring() && block->kind != Block::Kind::kIntoPort ? 1 : 0;
      join(variable, *block, net);
    }
    for (const Block* block : variable.readers) join(variable, *block, net);
    numbers_[&variable] = net.signal.net;
    nets_.push_back(std::move(net));
  }

  void add_if_an_array(const Variable& variable) {
    const SyntaxNode* type = circuit_.definitions().type_of(*variable.node);
    const auto is_wiring = [](const Block* block) { return block->is_wiring(); };
    if (type == nullptr || type->kind != "unpackarraydtype" || !type->range ||
        std::any_of(variable.writers.begin(), variable.writers.end(), is_wiring))
      return;
    const Place& place = places_[variable.scope];
    const Array array{
        place.path + "." + variable.name(), place.reference + "." + escaped(variable.name()),
        std::min(type->range->left, type->range->right),
        std::max(type->range->left, type->range->right), circuit_.definitions().width_of(*type)};
    if (array.width > 0) arrays_.push_back(array);
  }

  /// A port is one wire with what it is connected to as a whole.
  void join(const Variable& variable, const Block& block, Net& net) const {
    if (block.port != &variable || block.node->children[0].kind != "varref") return;
    const auto outer = numbers_.find(block.scope->variable_of(block.node->children[0]));
    if (outer != numbers_.end() && outer->first->width == variable.width)
      net.signal.net = outer->second;
  }

  const Circuit& circuit_;
  std::map<const Scope*, Place> places_;
  std::map<const Variable*, std::size_t> numbers_;
  std::vector<Net> nets_;
  std::vector<Array> arrays_;
};

}  // namespace

Design design_of(const Circuit& circuit) { return NetFinder(circuit).find(); }

}  // namespace lcdcheck
