#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tb/host/buses/protocol.h"
#include "tb/pins/pin_map.h"
#include "tb/rig/input_bits.h"

namespace lcdcheck {

/// Bits of a port of the top, which may be active low.
struct PortLine {
  InputBits bits;
  bool inverted = false;
};

/// Reads "irq", "!irq_n" or "status[2]". Throws Error.
PortLine find_line(const TopModule& top, const std::string& name, bool input);

/// Which of the top's ports make up a bus.
struct SlavePort {
  const Protocol* protocol;
  std::vector<std::optional<PortLine>> lines{};  ///< One for each of its roles.
  std::string family{};                          ///< What their names share: "s axi".

  /// As --pin would say it: "ack=wb_ack_o".
  std::string option_for(std::size_t role) const;
};

/// The pin that names the clock of the slave port.
inline constexpr std::string_view kBusClockPin = "bus_clk";

/// Whether a --pin is for the slave port, and not for the LCD.
bool is_for_the_bus(const std::string& request);

/// Each whole slave port among those of the top's ports that the LCD's `pins` leave.
std::vector<SlavePort> slave_ports_of(const TopModule& top, const PinMap& pins);

/// The one to use, with the lines that `requests` name ("ROLE=SIGNAL"). Throws Error, with the
/// options that would settle it, if there is none or there are several.
SlavePort choose_slave_port(const TopModule& top, const PinMap& pins,
                            const std::vector<std::string>& requests);

/// A note for each output that may be a handshake or an error that `port` lacks.
std::vector<std::string> doubts_about(const SlavePort& port, const TopModule& top,
                                      const PinMap& pins);

}  // namespace lcdcheck
