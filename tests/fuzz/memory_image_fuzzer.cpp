#include <cstdint>
#include <cstdlib>
#include <string>

#include "lcdcheck/error.h"
#include "tb/os/files.h"
#include "tb/project/memory_image.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdcheck;
  static const Temporary image(Temporary::Kind::kFile);
  write_whole(image.path(), std::string(data, data + size));
  try {
    const std::string plain = plain_memory_image(image.path());
    if (plain.find_first_not_of("0123456789abcdefABCDEFxXzZ@ \n") != plain.npos) std::abort();
  } catch (const Error&) {
  }
  return 0;
}
