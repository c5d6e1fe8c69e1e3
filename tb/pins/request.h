#pragma once

#include <string>
#include <vector>

#include "models/core/signal.h"
#include "models/profiles/interface.h"
#include "tb/pins/connection.h"

namespace lcdcheck {

/// What the --pin options ask for.
struct Requests {
  std::vector<Connection> connections{};
  std::vector<Interface> interfaces{};  ///< Those of the module that have all the pins named.
  std::vector<std::string> notes{};

  /// The bits given for `terminal`, or null.
  const Bits* find(const std::string& terminal) const;
  /// Whether nothing is left to look for of `pin`, or of the group that it stands for.
  bool settle(Pin pin, const Interface& interface) const;
};

/// Reads "PIN=SIGNAL" options. Throws Error for one that the module or the signals cannot meet.
Requests read_requests(const std::vector<Signal>& signals, const Profile& profile,
                       const std::vector<std::string>& options, const std::string& origin);

/// Whether a group of `width` signals can be wired to `terminal`.
bool takes_width(const std::string& terminal, std::size_t width, const Interface& interface);

}  // namespace lcdcheck
