#pragma once

#include <string>
#include <vector>

#include "tb/design/circuit/circuit.h"
#include "tb/design/design.h"

// Verilator elaborates no top that has an interface as a port. It does once the top is put in a
// shell, which has an instance of each.

namespace lcdcheck {

inline constexpr const char* kShellModule = "lcdcheck_shell";
inline constexpr const char* kTopInShell = "lcdcheck_top";

/// What a module's header says of its interface ports.
struct InterfaceHeader {
  struct Port {
    std::string name;
    std::string type;
    std::string modport;  ///< May be empty.
  };

  std::string module{};
  std::vector<Port> ports{};
};

/// The modules of preprocessed Verilog that have interface ports, and that no other names.
/// Given a `top`, that one instead.
std::vector<InterfaceHeader> tops_with_interfaces(const std::string& verilog,
                                                  const std::string& top);

/// "#(...)" with `pattern` for each of the `parameters`, or nothing if there are none.
std::string for_parameters(const std::set<std::string>& parameters, std::string_view pattern);

/// A parameter with no type takes that of its value, so -G means what it would to the design.
inline constexpr std::string_view kDeclareParameter = "parameter {0} = 0";
inline constexpr std::string_view kPassParameter = ".{0}({0})";

/// `overrides` goes between the top's module and its name: "#(.P(P))". `parameters` declares those.
std::string shell_for(const InterfaceHeader& header, const std::string& parameters,
                      const std::string& overrides);

/// Adds the interfaces of an elaborated `shell` to `design`, and their members to its ports.
void add_interfaces(const InterfaceHeader& header, const Circuit& shell, Design& design);

}  // namespace lcdcheck
