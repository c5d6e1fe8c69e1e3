#include "tb/os/environment.h"

#include <cstdlib>

namespace lcdcheck {

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace lcdcheck
