#pragma once

#include <map>
#include <string>
#include <vector>

#include "tb/pins/lead.h"
#include "tb/pins/request.h"

namespace lcdcheck {

/// The signals of one scope and one family of names, read as an LCD bus.
struct NamedBus {
  Interface interface {};
  std::string scope{};
  PinName family{};  ///< The name by which the bus was found.

  std::map<std::string, Bits> found{};          ///< By terminal. None that --pin gave.
  std::map<std::string, std::string> doubts{};  ///< By terminal: why, and the options to try.
  std::vector<Pin> missing{};                   ///< Required pins with no lead at all.
  std::map<std::string, std::string> notes{};   ///< By terminal: what was passed over.
  bool vague = false;  ///< A required pin has a name that a host interface might have.
};

/// Gives each pin that `requests` leave open its best lead in `scope`.
NamedBus assemble_bus(NamedBus bus, const LeadScope& scope, const std::vector<Signal>& signals,
                      const Requests& requests);

}  // namespace lcdcheck
