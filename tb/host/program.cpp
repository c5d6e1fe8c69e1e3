#include "tb/host/program.h"

#include <fmt/format.h>

#include <algorithm>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/host/driver/build.h"
#include "tb/host/driver/driver.h"
#include "tb/host/script/script.h"

namespace lcdcheck {

std::string Program::at_place(std::size_t origin) {
  const std::string place = place_of(origin);
  return place.empty() ? "" : " at " + place;
}

std::unique_ptr<Program> load_program(const std::vector<std::filesystem::path>& files,
                                      const PlainSources& sources, const Cache& cache,
                                      const HostOutput& output) {
  for (const std::filesystem::path& file : files) {
    const std::string extension = lower_case(file.extension().string());
    if (extension == ".h" || extension == ".hpp") {
      throw Error(fmt::format("--host {}: a header is not named; give its folder with -I",
                              in_quotes(file.string())));
    }
    if (extension == ".elf" || extension == ".hex" || extension == ".bin") {
      throw Error(fmt::format(
          "--host {}: an image is for the design's own processor; give it with --load MEMORY=FILE",
          in_quotes(file.string())));
    }
  }
  const auto script = std::find_if_not(files.begin(), files.end(), is_foreign);
  if (script == files.end()) return driver_in(build_driver(files, sources, cache), output);
  if (std::none_of(files.begin(), files.end(), is_foreign)) return script_in(files, output);
  throw Error(fmt::format(
      "--host takes scripts or a driver's .c and .cpp files, and not both; leave out {}",
      in_quotes(script->string())));
}

}  // namespace lcdcheck
