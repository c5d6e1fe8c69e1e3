#include "tb/cosim/registered_z.h"

#include <algorithm>
#include <string_view>

namespace lcdcheck {

std::string without_registered_z(std::string verilog) {
  const auto past = [&](std::string_view characters, std::size_t from) {
    return std::min(verilog.find_first_not_of(characters, from), verilog.size());
  };
  for (std::size_t at = verilog.find("<="); at != std::string::npos;
       at = verilog.find("<=", at + 1)) {
    // A delay and a width may come before the apostrophe.
    const std::size_t apostrophe = past(" \t\r\n#0123456789", at + 2);
    if (verilog[apostrophe] != '\'') continue;
    const std::size_t digits = past("sSbBoOhH \t", apostrophe + 1);
    const std::size_t end = past("zZ_", digits);
    if (verilog[past(" \t\r\n", end)] == ';')
      verilog.replace(digits, end - digits, end - digits, '0');
  }
  return verilog;
}

}  // namespace lcdcheck
