#include "tb/design/procedural_z.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace lcdcheck {
namespace {

bool holds_z(const SyntaxNode& value) {
  if (value.kind == "const") {
    return value.name[0] != '"' && value.name.find('z', value.name.find('\'')) != std::string::npos;
  }
  const bool compares = value.kind == "eqcase" || value.kind == "neqcase" ||
                        value.kind == "eqwild" || value.kind == "neqwild";
  return !compares && std::any_of(value.children.begin(), value.children.end(), holds_z);
}

bool waits_for_an_edge(const SyntaxNode& node) {
  if (node.kind == "senitem") return node.detail == "pos" || node.detail == "neg";
  return std::any_of(node.children.begin(), node.children.end(), waits_for_an_edge);
}

/// The procedural assignments of one module.
class Assignments {
 public:
  explicit Assignments(const SyntaxNode& module) {
    for (const SyntaxNode& item : module.children) {
      if (item.kind == "var" && item.detail == "inout") inouts_.insert(item.name);
    }
    visit(module, nullptr);
  }

  void report(std::vector<ProceduralZ>& found) const {
    for (const auto& [name, variable] : variables_) {
      if (variable.steady) continue;
      if (variable.z) {
        found.push_back(*variable.z);
      } else if (inouts_.count(name) != 0 && variable.assignments > 1) {
        found.push_back({name, variable.last_place, false});
      }
    }
  }

 private:
  struct Variable {
    bool steady = true;  ///< Each assignment is always in force, as an `assign` is.
    int assignments = 0;
    const SyntaxNode* last_block = nullptr;
    std::string last_place;
    std::optional<ProceduralZ> z;
  };

  /// `block` is the combinational block that reaches `node` unconditionally, if there is one.
  void visit(const SyntaxNode& node, const SyntaxNode* block) {
    if ((node.kind == "assign" || node.kind == "assigndly") && node.children.size() >= 2) {
      for (const SyntaxNode* name : written_by(node.children[1])) note(node, *name, block);
      return;
    }
    if (node.kind == "always") {
      block = waits_for_an_edge(node) ? nullptr : &node;
    } else if (node.kind != "begin") {
      block = nullptr;
    }
    for (const SyntaxNode& child : node.children) visit(child, block);
  }

  void note(const SyntaxNode& assignment, const SyntaxNode& target, const SyntaxNode* block) {
    const bool nonblocking = assignment.kind == "assigndly";
    Variable& variable = variables_[target.name];
    if (block == nullptr || block == variable.last_block || nonblocking) variable.steady = false;
    ++variable.assignments;
    variable.last_block = block;
    variable.last_place = assignment.place();
    if (holds_z(assignment.children[0]) && (!variable.z || nonblocking)) {
      variable.z = {target.name, assignment.place(), nonblocking};
    }
  }

  std::set<std::string> inouts_;
  std::map<std::string, Variable> variables_;
};

/// Adds each instance's output and each `assign` that drives the whole of a wire.
void collect_drivers(const SyntaxNode& node, std::multimap<std::string, std::string>& places) {
  const bool drives = node.kind == "contassign" || (node.kind == "port" && node.detail == "out");
  if (drives && !node.children.empty() && node.children.back().kind == "varref") {
    places.emplace(node.children.back().name, node.place());
  }
  for (const SyntaxNode& child : node.children) collect_drivers(child, places);
}

}  // namespace

std::vector<ProceduralZ> find_shared_wires(const SyntaxTree& modules) {
  std::vector<ProceduralZ> found;
  for (const SyntaxNode& module : modules) {
    std::multimap<std::string, std::string> places;
    collect_drivers(module, places);
    for (const SyntaxNode& item : module.children) {
      // The drivers of an inout are ORed, which is right when all but one give 0.
      if (item.kind != "var" || item.detail == "inout" || places.count(item.name) < 2) continue;
      found.push_back({item.name, places.find(item.name)->second, false});
    }
  }
  return found;
}

std::vector<ProceduralZ> find_procedural_z(const SyntaxTree& modules) {
  std::vector<ProceduralZ> found;
  for (const SyntaxNode& module : modules) Assignments(module).report(found);
  return found;
}

}  // namespace lcdcheck
