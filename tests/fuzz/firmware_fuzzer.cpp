#include <cstdint>
#include <cstdlib>
#include <string>

#include "lcdcheck/error.h"
#include "tb/os/files.h"
#include "tb/project/firmware/firmware.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdcheck;
  static const Temporary image(Temporary::Kind::kFile);
  write_whole(image.path(), std::string(data, data + size));
  for (const int width : {3, 32}) try {
      const std::string words = read_firmware(image.path(), {"rom", 1, 256, width}).words;
      if (words.find_first_not_of("0123456789abcdefABCDEFxXzZ@ \n") != words.npos) std::abort();
    } catch (const Error&) {
    }
  return 0;
}
