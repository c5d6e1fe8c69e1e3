#include <cstdint>

#include "lcdcheck/error.h"
#include "tb/pins/pin_map.h"
#include "tests/tb/pins/signal_list.h"

// The first byte chooses the chip. Each line is then a --pin request if it has an equals sign, and
// otherwise the name of one more signal.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdcheck;
  if (size == 0) return 0;
  std::vector<Signal> signals = signal_list("tb: e rs db[7:0] p[2:13] tb.dut: cs[1:0] d[5] d[4]");
  std::vector<std::string> requests;
  std::istringstream lines(std::string(reinterpret_cast<const char*>(data) + 1, size - 1));
  for (std::string line; std::getline(lines, line);) {
    if (line.find('=') != std::string::npos) {
      requests.push_back(line);
    } else {
      signals.push_back({"tb", line, line.size() % 3 == 0 ? 7 : 0});
      signals.back().net = signals.size();
    }
  }
  try {
    map_pins(signals, module_with(static_cast<ChipKind>(data[0] % 4)), requests, "fuzzed");
  } catch (const Error&) {
  }
  return 0;
}
