#include "tb/project/source_names.h"

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/os/files.h"

namespace lcdcheck {

std::string SourceNames::name_for(const std::filesystem::path& path) {
  const std::string name = path.string();
  // Verilator would also take $NAME for an environment variable.
  if (name.find_first_of(" \t\n\"$") == std::string::npos) {
    return name.find_first_of("-+") == 0 ? "./" + name : name;
  }
  const std::filesystem::path link = stand_in_for(path);
  std::error_code error;
  std::filesystem::create_symlink(std::filesystem::absolute(path), link, error);
  if (error) throw Error("cannot write in " + in_quotes(work_.string()) + ": " + error.message());
  return link;
}

std::string SourceNames::name_for_copy(const std::filesystem::path& path, const std::string& text) {
  const std::filesystem::path copy = stand_in_for(path);
  write_whole(copy, text);
  return copy;
}

std::filesystem::path SourceNames::stand_in_for(const std::filesystem::path& path) {
  // The extension tells Verilator the language.
  const std::string extension =
      std::filesystem::is_directory(path) ? "" : path.extension().string();
  const std::string link = "lcdcheck-" + std::to_string(links_.size()) + "-link" + extension;
  links_.emplace_back(link, path.string());
  return work_ / link;
}

std::string SourceNames::portable(std::string text) const {
  return replaced(std::move(text), work_.string() + "/", "");
}

std::string SourceNames::restored(const std::string& text) const {
  std::string result = portable(text);
  for (const auto& [link, name] : links_) result = replaced(std::move(result), link, name);
  return result;
}

}  // namespace lcdcheck
