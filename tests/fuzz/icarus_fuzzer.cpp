#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "tb/engines/icarus/listing.h"
#include "tb/engines/icarus/source_edits.h"

// An edit never moves a line, so that Icarus's messages stay true.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  lcdcheck::read_vvp_program(text);
  lcdcheck::time_use_of(text, {"m"});
  const std::string edited = lcdcheck::edited_for_icarus(text, size % 2 == 0);
  if (std::count(edited.begin(), edited.end(), '\n') !=
      std::count(text.begin(), text.end(), '\n')) {
    std::abort();
  }
  return 0;
}
