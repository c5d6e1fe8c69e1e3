#include "tb/project/sources.h"

#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <fstream>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/project/file_kinds.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kBytesLookedAt = 8192;

[[noreturn]] void refuse(const std::filesystem::path& path, const std::string& reason) {
  throw Error("cannot read '" + printable(path.string()) + "': " + reason);
}

void require_readable(const std::filesystem::path& path) {
  if (access(path.c_str(), R_OK) != 0) refuse(path, std::strerror(errno));
}

void require_folder(const std::filesystem::path& path) {
  require_readable(path);
  if (!std::filesystem::is_directory(path)) refuse(path, "it is not a folder");
}

void require_text(const std::filesystem::path& path) {
  // Verilator reads each source twice, which a pipe does not allow.
  if (!std::filesystem::is_regular_file(path)) refuse(path, "it is not a plain file");

  std::string start(kBytesLookedAt, '\0');
  start.resize(std::ifstream(path, std::ios::binary).read(start.data(), start.size()).gcount());
  if (starts_with(start, "\xFF\xFE") || starts_with(start, "\xFE\xFF")) {
    refuse(path, "it is UTF-16, which Verilator does not read. Save it as UTF-8");
  }
  if (contains(start, "\r") && !contains(start, "\n")) {
    refuse(path, "its lines end in a carriage return alone. Save it with line feeds");
  }
}

void require_source(const std::filesystem::path& path) {
  require_readable(path);
  if (std::filesystem::is_directory(path) || kind_of(path) == FileKind::kProject) return;
  require_text(path);
  if (is_waveform(path)) {
    refuse(path, "it is a waveform, and no source. Check it with 'lcdcheck trace'");
  }
}

void require_assignment(const std::string& parameter) {
  const std::size_t equals = parameter.find('=');
  if (equals == 0 || equals == std::string::npos || equals + 1 == parameter.size()) {
    throw Error("-G " + in_quotes(parameter) + ": expected NAME=VALUE, as in -G PULSE=23");
  }
}

}  // namespace

void check_sources(const Sources& sources) {
  for (const std::filesystem::path& folder : sources.include_folders) require_folder(folder);
  for (const std::filesystem::path& list : sources.file_lists) require_readable(list);
  for (const std::filesystem::path& file : sources.files) require_source(file);
  for (const std::string& parameter : sources.parameters) require_assignment(parameter);
}

}  // namespace lcdcheck
