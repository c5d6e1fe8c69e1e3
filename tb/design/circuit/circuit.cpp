#include "tb/design/circuit/circuit.h"

#include <algorithm>

#include "models/core/text.h"
#include "tb/design/circuit/block_reader.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kMostVariables = 1'000'000;

bool is_routine(const SyntaxNode& node) { return node.kind == "task" || node.kind == "func"; }

bool has_child(const SyntaxNode& node, std::string_view kind) {
  return std::any_of(node.children.begin(), node.children.end(),
                     [&](const SyntaxNode& child) { return child.kind == kind; });
}

/// A connection by position has no name of the module's.
const SyntaxNode* declaration_of(const SyntaxNode& port, const SyntaxNode& module) {
  const bool by_position = port.name.empty() || starts_with(port.name, "__pinNumber");
  for (const SyntaxNode& item : module.children) {
    if (item.kind == "var" && (by_position ? item.id == port.target : item.name == port.name))
      return &item;
  }
  return nullptr;
}

template <class Map>
typename Map::mapped_type found_in(const Map& map, const typename Map::key_type& key) {
  const auto found = map.find(key);
  return found == map.end() ? nullptr : found->second;
}

}  // namespace

const Variable* Scope::variable_of(const SyntaxNode& reference) const {
  if (reference.kind == "varxref") return variable_at(reference.scope + "." + reference.name);
  return reference.kind == "varref" ? variable_at(reference.name) : nullptr;
}

const Variable* Scope::variable_at(const std::string& path) const {
  for (const Scope* scope = this;; scope = scope->parent) {
    if (const Variable* variable = found_in(scope->variables, path)) return variable;
    if (scope->is_instance()) break;
  }
  const std::size_t dot = path.rfind('.');
  const Scope* scope = dot == std::string::npos ? nullptr : scope_at(path.substr(0, dot));
  return scope != nullptr ? found_in(scope->variables, path.substr(dot + 1)) : nullptr;
}

const Scope* Scope::scope_at(const std::string& path) const {
  if (const std::size_t dot = path.rfind('.'); dot != std::string::npos) {
    const Scope* outer = scope_at(path.substr(0, dot));
    return outer != nullptr ? found_in(outer->named, path.substr(dot + 1)) : nullptr;
  }
  for (const Scope* scope = this; scope != nullptr; scope = scope->parent) {
    if (const Scope* found = found_in(scope->named, path)) return found;
    if (scope->is_instance() && scope->node->source_name == path) return scope;
  }
  return nullptr;
}

bool Block::writes_as(const Variable* variable, Write::Kind how) const {
  return std::any_of(writes.begin(), writes.end(), [&](const Write& write) {
    return write.variable == variable && write.kind == how;
  });
}

Circuit::Circuit(SyntaxTree tree, const std::string& top_instance)
    : tree_(std::move(tree)), definitions_(tree_) {
  const SyntaxNode& first = first_module(tree_);
  declare_within(first, open(first, nullptr, first, first.source_name), false);
  top_ = top_instance.empty() ? &root() : root().named.at(top_instance);
  for (Scope& scope : scopes_) {
    if (!scope.procedural) add_blocks(scope);
  }
}

bool Circuit::is_cut_short() const { return variables_.size() >= kMostVariables; }

Scope& Circuit::open(const SyntaxNode& node, Scope* parent, const SyntaxNode& key,
                     const std::string& name) {
  Scope& scope = scopes_.emplace_back(Scope{&node, parent, name});
  own_[&scope] = &scope;
  if (parent != nullptr) {
    parent->inner[&key] = &scope;
    if (!name.empty()) parent->named[name] = &scope;
    scope.in_routine = parent->in_routine || is_routine(node);
    scope.in_array = parent->in_array || (key.kind == "instance" && has_child(key, "range"));
  }
  for (const SyntaxNode& item : node.children) {
    if (item.kind != "var") continue;
    scope.variables[item.name] = &variables_.emplace_back(
        Variable{variables_.size(), &item, &scope, definitions_.width_of(item)});
  }
  return scope;
}

void Circuit::declare_within(const SyntaxNode& node, Scope& scope, bool procedural) {
  for (const SyntaxNode& item : node.children) {
    if (item.kind == "instance") {
      const SyntaxNode* module = definitions_.module_of(item);
      if (module == nullptr || variables_.size() >= kMostVariables) continue;
      declare_within(*module, open(*module, &scope, item, item.source_name), false);
    } else if (item.kind == "begin" && !procedural) {
      declare_within(item, open(item, &scope, item, item.name), false);
    } else if (is_routine(item) || (item.kind != "class" && has_child(item, "var"))) {
      Scope& inner = open(item, &scope, item, item.name);
      inner.procedural = true;
      declare_within(item, inner, true);
    } else if (item.kind != "class") {
      declare_within(item, scope, true);
    }
  }
}

void Circuit::add_blocks(Scope& scope) {
  for (const SyntaxNode& item : scope.node->children) {
    if (item.kind == "instance") {
      connect(item, scope, found_in(own_, found_in(scope.inner, &item)));
    } else if (auto block = block_of(item, scope, definitions_)) {
      add(std::move(*block));
    }
  }
}

void Circuit::connect(const SyntaxNode& instance, const Scope& outer, Scope* inner) {
  for (const SyntaxNode& port : instance.children) {
    if (port.kind != "port" || port.children.empty()) continue;
    const SyntaxNode* declared = inner != nullptr ? declaration_of(port, *inner->node) : nullptr;
    const Variable* variable = declared != nullptr ? inner->variables.at(declared->name) : nullptr;
    const bool input = variable != nullptr ? variable->is("input") : port.detail != "out";
    const bool output = variable != nullptr ? variable->is("output") : !input;
    if (variable != nullptr && !input && !output && !variable->is("inout")) {
      const Scope* interface = outer.scope_at(replaced(port.children[0].name, "__Viftop", ""));
      if (interface != nullptr) inner->named[declared->name] = interface;
      continue;
    }
    if (!output)
      add(connection_of(Block{Block::Kind::kIntoPort, &port, &outer, variable}, definitions_));
    if (!input)
      add(connection_of(Block{Block::Kind::kOutOfPort, &port, &outer, variable}, definitions_));
  }
}

void Circuit::add(Block block) {
  const Block& added = blocks_.emplace_back(std::move(block));
  for (const Variable* read : inputs_of(added)) variables_[read->number].readers.push_back(&added);
  for (const Write& write : added.writes) {
    std::vector<const Block*>& writers = variables_[write.variable->number].writers;
    if (writers.empty() || writers.back() != &added) writers.push_back(&added);
  }
}

Variables upstream_of(Variables ends,
                      const std::function<Variables(const Block&, const Write&)>& sources) {
  std::vector<const Variable*> waiting(ends.begin(), ends.end());
  while (!waiting.empty()) {
    const Variable* variable = waiting.back();
    waiting.pop_back();
    for (const Block* block : variable->writers) {
      for (const Write& write : block->writes) {
        if (write.variable != variable) continue;
        for (const Variable* source : sources(*block, write)) {
          if (ends.insert(source).second) waiting.push_back(source);
        }
      }
    }
  }
  return ends;
}

Variables inputs_of(const Block& block) {
  Variables inputs;
  for (const auto& read : block.reads) inputs.insert(read.first);
  for (const auto& read : block.listed) inputs.insert(read.first);
  return inputs;
}

}  // namespace lcdcheck
