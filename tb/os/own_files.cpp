#include "tb/os/own_files.h"

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {

std::filesystem::path own_file(std::string_view name) {
  std::error_code ignored;
  const std::filesystem::path program = std::filesystem::canonical("/proc/self/exe", ignored);
  std::filesystem::path file =
      (program.parent_path() / LCDCHECK_OWN_FILES_FROM_PROGRAM / name).lexically_normal();
  if (!std::filesystem::exists(file, ignored)) {
    throw Error("'" + printable(file.string()) +
                "' is missing: install all of lcdcheck, not the program alone");
  }
  return file;
}

}  // namespace lcdcheck
