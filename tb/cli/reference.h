#pragma once

#include <iosfwd>
#include <string>

namespace lcdcheck {

/// `lcdcheck profiles`: the list, or with a name, that profile's limits. Throws Error.
void print_profiles(const std::string& name, std::ostream& out);

/// `lcdcheck explain`: the list, or with an id, that rule in full. Throws Error.
void print_rules(const std::string& id, std::ostream& out);

}  // namespace lcdcheck
