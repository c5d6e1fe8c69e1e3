#include <unistd.h>

#include <filesystem>

#include "tests/fuzz/played.h"
#include "tests/waves/read/sigrok_session.h"

// Random bytes are seldom a ZIP archive, so they are put in one: the metadata up to the first zero
// byte, and then two chunks of samples.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdcheck;
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  const std::string keys = bytes.substr(0, bytes.find('\0'));
  const std::string samples = bytes.substr(keys.size());
  const std::filesystem::path file =
      std::filesystem::temp_directory_path() / ("lcdcheck-fuzz-" + std::to_string(getpid()));
  write_zip(file, {sigrok_metadata(keys + "\nunitsize=3\nprobe1=E\n"),
                   {"logic-1-1", samples.substr(0, samples.size() / 2)},
                   {"logic-1-2", samples.substr(samples.size() / 2)}});
  play_fuzzed([&] { return open_waveform(file, {}); });
  std::filesystem::remove(file);
  return 0;
}
