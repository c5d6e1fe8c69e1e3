#pragma once

#include <string>
#include <vector>

#include "tb/design/syntax_tree.h"

// Verilator makes each assignment to a variable that can float into a driver of its own, and ORs
// the drivers. That is right for `assign`. In a procedure an earlier value then stays on the bus
// after a later one has replaced it, and Verilator does not warn of that.

namespace lcdcheck {

/// A variable that Verilator would simulate wrongly.
struct ProceduralZ {
  std::string variable;
  std::string place;  ///< Of an assignment: "lcd.v:12".
  bool nonblocking;   ///< Whether that is a `<=`, which older Verilators refuse.
};

std::vector<ProceduralZ> find_procedural_z(const SyntaxTree& modules);

/// The wires that have several drivers. Once those give 0 for Z, Verilator keeps only one of them.
std::vector<ProceduralZ> find_shared_wires(const SyntaxTree& modules);

}  // namespace lcdcheck
