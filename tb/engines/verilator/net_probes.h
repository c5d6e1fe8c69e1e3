#pragma once

#include <string>

#include "tb/engines/harness.h"

namespace lcdcheck {

/// The Verilog by which the wrapper reaches pins that are on a testbench's nets.
///
/// Verilator reads any net by its path, but resolves Z only through ports. So probes are bound into
/// the net's own module: one that senses where the net floats, and one that drives read data.
struct NetProbes {
  /// For the wrapper, in which the top is within `pads`. It declares signal_N and driven_N.
  std::string body{};
  std::string modules{};    ///< The probes, and their binds.
  bool shows_drive = true;  ///< False if the master's drive of DB cannot be told from the module's.
};

/// Throws WrongEngine for a net that the master reads from and that cannot be driven.
NetProbes probes_for(const Harness& harness);

}  // namespace lcdcheck
