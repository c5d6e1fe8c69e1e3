#pragma once

#include <zip.h>

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace lcdcheck {

using ZipMembers = std::vector<std::pair<std::string, std::string>>;

/// Writes a ZIP archive with libzip, as sigrok does, and returns its path.
inline std::string write_zip(const std::string& path, const ZipMembers& members) {
  zip_t* archive = zip_open(path.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
  if (archive == nullptr) throw std::runtime_error("cannot create " + path);
  for (const auto& [name, content] : members) {
    zip_file_add(archive, name.c_str(),
                 zip_source_buffer(archive, content.data(), content.size(), 0), 0);
  }
  if (zip_close(archive) != 0) throw std::runtime_error("cannot write " + path);
  return path;
}

/// A session's `metadata`, with more `keys` for its device.
inline std::pair<std::string, std::string> sigrok_metadata(const std::string& keys) {
  return {"metadata", "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n" + keys};
}

}  // namespace lcdcheck
