#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "tb/design/interface_ports.h"
#include "tb/design/z_literals.h"

// Nothing but a Z may change, and only to 0, so that Verilator's lines and columns stay true.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string source(data, data + size);
  lcdcheck::tops_with_interfaces(source, "");
  const std::string mended = lcdcheck::without_z_in_variables(source);
  const auto allowed = [](char before, char after) {
    return before == after || ((before == 'z' || before == 'Z') && after == '0');
  };
  if (!std::equal(source.begin(), source.end(), mended.begin(), mended.end(), allowed))
    std::abort();
  return 0;
}
