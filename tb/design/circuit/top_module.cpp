#include "tb/design/circuit/top_module.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/design/text/literals.h"

namespace lcdcheck {

Definitions::Definitions(const SyntaxTree& tree) {
  for (const SyntaxNode& node : tree) {
    if (node.kind != "typetable") {
      modules_[node.id] = &node;
      continue;
    }
    for (const SyntaxNode& type : node.children) types_[type.id] = &type;
  }
}

const SyntaxNode* Definitions::module_of(const SyntaxNode& instance) const {
  const auto found = modules_.find(instance.target);
  return found == modules_.end() ? nullptr : found->second;
}

const SyntaxNode* Definitions::type_of(const SyntaxNode& node) const {
  const auto found = types_.find(node.target);
  if (found == types_.end() || found->second == &node) return nullptr;
  const SyntaxNode& type = *found->second;
  return type.kind == "refdtype" || type.kind == "enumdtype" ? type_of(type) : &type;
}

int Definitions::width_of(const SyntaxNode& node) const {
  const SyntaxNode* type = type_of(node);
  if (type == nullptr) return 0;
  const int length = type->range ? std::abs(type->range->left - type->range->right) + 1 : 1;
  if (type->kind == "basicdtype") {
    const bool integral = type->range || type->detail == "logic" || type->detail == "bit";
    return integral && type->detail != "real" ? length : 0;
  }
  if (type->kind == "packarraydtype") return length * width_of(*type);
  int width = 0;
  for (const SyntaxNode& member : type->children) {
    if (member.kind != "memberdtype") continue;
    if (type->kind == "uniondtype") return width_of(member);
    if (type->kind == "structdtype") width += width_of(member);
  }
  return width;
}

bool Definitions::is_real(const SyntaxNode& node) const {
  const SyntaxNode* type = type_of(node);
  return type != nullptr && type->kind == "basicdtype" && type->detail == "real";
}

std::optional<BitSelect> Definitions::constant_select(const SyntaxNode& node) const {
  constexpr int kWidestVector = 1 << 24;
  if (node.kind != "sel" || node.children.size() < 2 || node.children[1].kind != "const") return {};
  const std::optional<Literal> literal = literal_of(node.children[1].name);
  const std::int64_t lowest = literal ? literal->value().value_or(-1) : -1;
  if (lowest < 0 || lowest > kWidestVector || width_of(node) == 0) return {};
  return BitSelect{static_cast<int>(lowest) + width_of(node) - 1, static_cast<int>(lowest)};
}

Signal Definitions::signal_of(const SyntaxNode& variable) const {
  Signal signal;
  signal.name = variable.source_name;
  if (variable.detail == "input") signal.direction = Signal::Direction::kInput;
  if (variable.detail == "output") signal.direction = Signal::Direction::kOutput;
  if (variable.detail == "inout") signal.direction = Signal::Direction::kInout;
  const int width = width_of(variable);
  signal.logic = width > 0;
  if (!signal.logic) return signal;
  const SyntaxNode& type = *type_of(variable);
  const bool declared = type.kind == "basicdtype" && type.range;
  signal.left = declared ? type.range->left : width - 1;
  signal.right = declared ? type.range->right : 0;
  signal.ranged = declared || width > 1;
  return signal;
}

const SyntaxNode& first_module(const SyntaxTree& tree) {
  for (const SyntaxNode& node : tree) {
    if (node.kind == "module") return node;
  }
  throw Error("the sources hold no module");
}

TopModule outside_of(const SyntaxNode& module, const Definitions& definitions) {
  TopModule top{module.source_name};
  for (const SyntaxNode& item : module.children) {
    if (item.kind != "var") continue;
    if (item.detail == "param") top.parameters.push_back(item.source_name);
    Signal port = definitions.signal_of(item);
    port.net = top.ports.size();
    if (port.direction != Signal::Direction::kUnknown) top.ports.push_back(port);
  }
  return top;
}

void refuse_several_tops(std::vector<std::string> tops) {
  for (std::string& top : tops) top = "--top " + printable(top);
  throw Error("the sources have several top modules. Choose one with " + listed(tops));
}

void refuse_top(const std::string& name, const std::vector<std::string>& tops) {
  throw Error(
      fmt::format("--top: there is no module {}; {}", in_quotes(name), suggest(name, tops)));
}

void require_parameter(const std::string& name, const TopModule& top) {
  if (std::count(top.parameters.begin(), top.parameters.end(), name) != 0) return;
  throw Error(fmt::format("-G: module {} has no parameter {}; {}", in_quotes(top.name),
                          in_quotes(name),
                          top.parameters.empty() ? "it has none" : suggest(name, top.parameters)));
}

}  // namespace lcdcheck
