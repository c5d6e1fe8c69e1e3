#include "tb/design/design.h"

#include <algorithm>

namespace lcdcheck {

std::string Net::reference() const { return scope_reference + "." + escaped(signal.name); }

std::vector<const Net*> Design::names_of(const Net& net) const {
  std::vector<const Net*> names;
  for (const Net& other : nets) {
    if (other.signal.net == net.signal.net) names.push_back(&other);
  }
  return names;
}

bool Design::is_two_way(const Net& net) const {
  const std::vector<const Net*> names = names_of(net);
  const auto is_inout = [](const Net* name) { return name->port == Signal::Direction::kInout; };
  const auto is_one_way = [](const Net* name) {
    return name->variable || name->port == Signal::Direction::kOutput;
  };
  return std::any_of(names.begin(), names.end(), is_inout) ||
         std::none_of(names.begin(), names.end(), is_one_way);
}

std::string escaped(const std::string& name) { return "\\" + name + " "; }

std::string scope_reference(const std::string& parent, const std::string& name) {
  const std::size_t index = name.back() == ']' ? name.rfind('[') : name.size();
  const std::string own =
      escaped(name.substr(0, index)) + name.substr(std::min(index, name.size()));
  return parent.empty() ? own : parent + "." + own;
}

}  // namespace lcdcheck
