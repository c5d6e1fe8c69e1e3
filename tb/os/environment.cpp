#include "tb/os/environment.h"

#include <sched.h>
#include <unistd.h>

#include <cstdlib>
#include <sstream>

namespace lcdcheck {

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::vector<std::filesystem::path> all_on_path(const std::string& program) {
  std::istringstream folders(program.find('/') == program.npos ? environment("PATH") : ".");
  std::vector<std::filesystem::path> found;
  std::error_code ignored;
  for (std::string folder; std::getline(folders, folder, ':');) {
    const std::filesystem::path file = std::filesystem::path(folder) / program;
    if (access(file.c_str(), X_OK) == 0) found.push_back(std::filesystem::canonical(file, ignored));
  }
  return found;
}

std::filesystem::path first_on_path(const char* program) {
  const std::vector<std::filesystem::path> all = all_on_path(program);
  return all.empty() ? std::filesystem::path() : all.front();
}

std::size_t usable_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

}  // namespace lcdcheck
