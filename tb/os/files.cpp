#include "tb/os/files.h"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <utility>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/os/environment.h"

namespace lcdcheck {
namespace {

Error cannot(const std::string& verb, const std::filesystem::path& path) {
  const std::string reason = std::strerror(errno);
  return Error{"cannot " + verb + " '" + printable(path.string()) + "': " + reason};
}

}  // namespace

std::string read_whole(const std::filesystem::path& file) {
  constexpr std::size_t kBlock = 4096;
  std::ifstream stream(file, std::ios::binary);
  if (!stream) throw cannot("read", file);
  // A pipe has no size, and a file may grow.
  std::error_code error;
  const std::uintmax_t expected = std::filesystem::file_size(file, error);
  std::string content;
  for (std::size_t more = error ? kBlock : expected + 1; stream; more = kBlock) {
    const std::size_t size = content.size();
    content.resize(size + more);
    content.resize(size + stream.read(content.data() + size, more).gcount());
  }
  return content;
}

void write_whole(const std::filesystem::path& file, std::string_view content) {
  std::ofstream stream(file, std::ios::binary);
  stream << content;
  stream.close();
  if (!stream) throw cannot("write", file);
}

std::filesystem::path temporary_root() {
  const std::string chosen = environment("TMPDIR");
  return std::filesystem::absolute(chosen.empty() ? "/tmp" : chosen);
}

Temporary::Temporary(Kind kind) {
  // Some tools add an extension to a file's name if it has none.
  const std::string extension = kind == Kind::kFile ? ".tmp" : "";
  std::string name = (temporary_root() / "lcdcheck-work-XXXXXX").string() + extension;
  const bool made = kind == Kind::kFolder
                        ? mkdtemp(name.data()) != nullptr
                        : close(mkstemps(name.data(), static_cast<int>(extension.size()))) == 0;
  if (!made) {
    throw Error(std::string(cannot("write in", temporary_root()).what()) +
                ". Set TMPDIR to a folder with room");
  }
  path_ = name;
}

Temporary::~Temporary() {
  std::error_code ignored;
  if (!path_.empty()) std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path Temporary::release() { return std::exchange(path_, {}); }

}  // namespace lcdcheck
