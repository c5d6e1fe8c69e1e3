#include "tb/design/nets.h"

#include <map>
#include <utility>

namespace lcdcheck {
namespace {

constexpr std::size_t kMostNets = 1'000'000;

class NetFinder {
 public:
  explicit NetFinder(const Definitions& definitions) : definitions_(definitions) {}

  std::vector<Net> find(const SyntaxNode& top) {
    enter(top, {top.source_name, scope_reference("", top.source_name)}, {});
    return std::move(nets_);
  }

 private:
  using Numbers = std::map<std::string, std::size_t>;

  struct Place {
    std::string path;
    std::string reference;
    Numbers visible{};  ///< Each name that is in sight, with its place among the nets.

    Place within(const std::string& name) const {
      return {path + "." + name, scope_reference(reference, name)};
    }
  };

  /// `scope` is a module, an interface or a generate block. `outside` has the nets on its ports.
  void enter(const SyntaxNode& scope, Place place, const Numbers& outside) {
    for (const SyntaxNode& item : scope.children) {
      if (item.kind == "var" && item.detail != "param") declare(item, scope, place, outside);
    }
    for (const SyntaxNode& item : scope.children) {
      if (item.kind == "instance") {
        instantiate(item, place);
      } else if (item.kind == "begin") {
        Place block = item.name.empty() ? place : place.within(item.name);
        block.visible = place.visible;
        enter(item, std::move(block), {});
      } else if (item.kind == "pull" && !item.children.empty() &&
                 item.children[0].kind == "varref") {
        for (Net* net : targets_in(item.children[0], place)) net->pulled = true;
      } else {
        note_assignments(item, place);
      }
    }
  }

  void declare(const SyntaxNode& variable, const SyntaxNode& scope, Place& place,
               const Numbers& outside) {
    Net net{definitions_.signal_of(variable), {}, place.reference};
    if (!net.signal.logic || nets_.size() == kMostNets) return;
    net.port = std::exchange(net.signal.direction, Signal::Direction::kUnknown);
    net.signal.scope = place.path;
    net.signal.net = nets_.size();
    if (scope.kind == "module") net.module = scope.source_name;
    net.pulled = variable.pulled;
    const auto outer = outside.find(variable.name);
    if (outer != outside.end() && nets_[outer->second].signal.width() == net.signal.width()) {
      net.signal.net = nets_[outer->second].signal.net;
    }
    place.visible[variable.name] = nets_.size();
    nets_.push_back(std::move(net));
  }

  void instantiate(const SyntaxNode& instance, const Place& place) {
    const SyntaxNode* module = definitions_.module_of(instance);
    if (module == nullptr) return;
    Numbers outside;
    bool is_array = false;
    for (const SyntaxNode& port : instance.children) {
      is_array |= port.kind == "range";
      if (port.kind != "port" || port.children.empty()) continue;
      const SyntaxNode* inner = declaration_of(port, *module);
      if (inner == nullptr) continue;
      const SyntaxNode& wire = port.children.front();
      const auto net = place.visible.find(wire.name);
      if (wire.kind == "varref" && net != place.visible.end()) outside[inner->name] = net->second;
      const std::string& direction = inner->detail;
      if (direction != "output" && direction != "inout") continue;
      for (Net* driven : targets_in(wire, place)) ++driven->drivers;
    }
    if (!is_array && nets_.size() < kMostNets) {
      enter(*module, place.within(instance.source_name), outside);
    }
  }

  /// A connection by position has no name of the module's.
  static const SyntaxNode* declaration_of(const SyntaxNode& port, const SyntaxNode& module) {
    const bool by_position = port.name.empty() || port.name.rfind("__pinNumber", 0) == 0;
    for (const SyntaxNode& item : module.children) {
      if (item.kind == "var" && (by_position ? item.id == port.target : item.name == port.name))
        return &item;
    }
    return nullptr;
  }

  void note_assignments(const SyntaxNode& node, const Place& place) {
    const bool continuous = node.kind == "contassign";
    const bool assigns = continuous || node.kind == "assign" || node.kind == "assigndly";
    if (!assigns || node.children.size() < 2) {
      for (const SyntaxNode& child : node.children) note_assignments(child, place);
      return;
    }
    for (Net* net : targets_in(node.children[1], place)) {
      net->variable |= !continuous;
      net->drivers += continuous ? 1 : 0;
    }
  }

  std::vector<Net*> targets_in(const SyntaxNode& target, const Place& place) {
    std::vector<Net*> nets;
    for (const SyntaxNode* name : written_by(target)) {
      const auto net = place.visible.find(name->name);
      if (name->kind == "varref" && net != place.visible.end()) nets.push_back(&nets_[net->second]);
    }
    return nets;
  }

  const Definitions& definitions_;
  std::vector<Net> nets_;
};

}  // namespace

std::vector<Net> nets_of(const SyntaxNode& top, const Definitions& definitions) {
  return NetFinder(definitions).find(top);
}

}  // namespace lcdcheck
