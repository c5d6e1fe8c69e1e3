#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "models/core/signal.h"

namespace lcdcheck {

/// A wire or a variable anywhere in a design. A port and what it is connected to as a whole are two
/// of these, with one Signal::net.
struct Net {
  Signal signal{};  ///< With no direction, as in a waveform.
  Signal::Direction port = Signal::Direction::kUnknown;
  std::string scope_reference{};  ///< Its scope, as Verilog names it from beside the top.
  bool variable = false;          ///< A procedure assigns it.

  // Only a syntax tree tells these.
  std::string module{};  ///< That declares it, unless that is in a generate block or an interface.
  int drivers = 0;       ///< The `assign`s and the ports that drive it in its own scope.

  std::string reference() const;
};

/// An array of words, with one dimension, that can be assigned.
struct Array {
  std::string path{};       ///< "top.cpu.rom"
  std::string reference{};  ///< As Verilog names it from beside the top.
  int first = 0;            ///< The lowest index.
  int last = 0;
  int width = 0;
};

/// A port of the top that is a SystemVerilog interface. Its members count as ports, with its name
/// as their scope.
struct InterfacePort {
  std::string name{};
  std::string type{};
  std::vector<std::string> own_ports{};  ///< The members that are the interface's own inputs.
};

/// An elaborated design.
struct Design {
  TopModule top{};
  std::vector<Net> nets{};  ///< Those of a scope come before those of the scopes within it.
  std::vector<InterfacePort> interfaces{};
  std::vector<Array> arrays{};

  /// All the names of `net`'s wire, the outermost first.
  std::vector<const Net*> names_of(const Net& net) const;

  /// Whether something can be driven onto `net` beside what the design drives.
  bool is_two_way(const Net& net) const;
};

/// Any name is safe as an escaped identifier, a keyword too.
std::string escaped(const std::string& name);

/// The scope called `name`, such as "dut" or "lane[2]", within the one that `parent` refers to.
std::string scope_reference(const std::string& parent, const std::string& name);

}  // namespace lcdcheck
