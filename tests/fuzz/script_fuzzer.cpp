#include <cstdint>
#include <string>

#include "lcdcheck/error.h"
#include "tb/host/script/script.h"
#include "tb/os/files.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdcheck;
  static const Temporary file(Temporary::Kind::kFile);
  write_whole(file.path(), std::string(data, data + size));
  try {
    const std::unique_ptr<Program> script = script_in({file.path()}, [](std::string_view) {});
    for (int step = 0; step < 200; ++step) script->place_of(script->next(step).origin);
  } catch (const Error&) {
  }
  return 0;
}
