#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "tb/design/constructs/pass.h"
#include "tb/design/interface_ports.h"

// Whatever is edited, each line must stay in its place.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
  const std::string source(data, data + size);
  lcdcheck::tops_with_interfaces(source, "");
  lcdcheck::SourceText text(source);
  lcdcheck::Pass pass({0, "awake", true});
  pass.mend_text(text, true);
  pass.mend_circuit(text, nullptr, {});
  const auto lines = [](const std::string& each) {
    return std::count(each.begin(), each.end(), '\n');
  };
  if (lines(text.flat()) != lines(source)) std::abort();
  return 0;
} catch (const lcdcheck::Error&) {
  return 0;
}
