#include <cstdint>
#include <string>

#include "lcdcheck/error.h"
#include "tb/os/files.h"
#include "tb/project/arguments.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdcheck;
  static const Temporary list(Temporary::Kind::kFile);
  write_whole(list.path(), std::string(data, data + size));
  Sources sources;
  sources.file_lists = {list.path()};
  try {
    plain_sources(sources);
  } catch (const Error&) {
  }
  return 0;
}
