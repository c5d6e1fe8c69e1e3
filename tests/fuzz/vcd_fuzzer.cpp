#include "tests/fuzz/played.h"
#include "waves/read/vcd.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdcheck;
  return play_fuzzed([&] {
    return read_vcd(TextInput(std::make_unique<FuzzedSource>(data, size), "fuzzed"), {});
  });
}
