#include <cstdint>
#include <string>

#include "lcdcheck/error.h"
#include "tb/options/command_line.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  // That would read a file of this machine.
  if (text.find("config") != std::string::npos) return -1;
  try {
    lcdcheck::parse_plugin_options(text);
  } catch (const lcdcheck::Error&) {
  }
  return 0;
}
