#include "tb/project/arguments.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <sstream>
#include <utility>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/os/environment.h"
#include "tb/os/files.h"
#include "tb/os/tool.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

constexpr int kDeepestList = 16;
constexpr int kMostLists = 1000;
constexpr std::uintmax_t kLargestList = 16 << 20;

bool has_prefix(std::string_view text, std::string_view start) { return text.rfind(start, 0) == 0; }

/// Puts the values of $NAME, ${NAME} and $(NAME) in their places, where they have one.
std::string expanded(std::string text) {
  for (std::size_t at = text.find('$'); at < text.size(); at = text.find('$', at + 1)) {
    const std::size_t bracket = text[at + 1] == '{' || text[at + 1] == '(' ? 1 : 0;
    std::size_t end = at + 1 + bracket;
    while (std::isalnum(static_cast<unsigned char>(text[end])) != 0 || text[end] == '_') ++end;
    const std::string value =
        environment(text.substr(at + 1 + bracket, end - at - 1 - bracket).c_str());
    if (value.empty()) continue;
    text.replace(at, end + bracket - at, value);
    at += value.size() - 1;
  }
  return text;
}

/// A list has words, strings in double quotes, and the comments of C++ and of the shell.
Words words_in_list(const fs::path& list) {
  const std::string whole = read_whole(list);
  std::string_view text = whole;
  const auto take_until = [&](std::string_view end, const char* what) {
    const std::size_t at = text.find(end, end.size());
    if (at == text.npos) {
      throw Error(fmt::format("{}:{}: this {} has no end; close it", printable(list.string()),
                              1 + std::count(whole.data(), text.data(), '\n'), what));
    }
    return std::exchange(text, text.substr(at + end.size())).substr(1, at - 1);
  };
  if (text.find('\0') != text.npos) {
    throw Error(fmt::format("the file list '{}' is not plain text; save it as UTF-8",
                            printable(list.string())));
  }
  if (has_prefix(text, "\xEF\xBB\xBF")) text.remove_prefix(3);
  Words words;
  while (!text.empty()) {
    if (has_prefix(text, "/*")) {
      take_until("*/", "comment");
    } else if (text[0] == '"') {
      words.emplace_back(take_until("\"", "string"));
    } else {
      const bool comment = has_prefix(text, "//") || text[0] == '#';
      const std::string_view word =
          text.substr(0, text.find_first_of(comment ? "\r\n" : " \t\r\n"));
      if (!word.empty() && !comment) words.emplace_back(word);
      text.remove_prefix(std::max<std::size_t>(word.size(), 1));
    }
  }
  return words;
}

class ArgumentReader {
 public:
  explicit ArgumentReader(PlainSources& sources) : sources_(sources) {}

  /// Paths in a list of -f start from the current folder, and in one of -F from its own.
  void read_list(const fs::path& list, bool relative) {
    const auto refuse = [&](const char* why) {
      throw Error(fmt::format("the file list '{}' {}", printable(list.string()), why));
    };
    std::error_code missing;
    if (fs::exists(list, missing)) {
      if (!fs::is_regular_file(list)) refuse("is not a plain file");
      if (fs::file_size(list) > kLargestList) refuse("has more than 16 MB");
    }
    if (++depth_ > kDeepestList) refuse("names itself, or lies too deep in others");
    if (++lists_ > kMostLists) refuse("is one too many: the limit is 1000");
    read(words_in_list(list), relative ? list.parent_path() : "");
    --depth_;
  }

  void read(const Words& words, const fs::path& folder) {
    for (std::size_t at = 0; at < words.size(); ++at) {
      // Verilator takes each option with one dash or two.
      const std::string word = words[at].substr(has_prefix(words[at], "--") ? 1 : 0);
      if (at + 1 < words.size() && take_pair(word, words[at + 1], folder)) {
        ++at;
      } else if (!take(word, folder)) {
        sources_.verilator_arguments.push_back(words[at]);
      }
    }
  }

  void add_file(const fs::path& file) {
    (is_foreign(file) ? sources_.foreign_files : sources_.files).push_back(file);
  }

 private:
  bool take_pair(const std::string& option, const std::string& value, const fs::path& folder) {
    const fs::path path = folder / expanded(value);
    if (option == "-f" || option == "-F") {
      read_list(path, option == "-F");
    } else if (option == "-y") {
      sources_.include_folders.push_back(path);
    } else if (option == "-v") {
      sources_.library_files.push_back(path);
    } else if (option == "-top" || option == "-top-module") {
      if (sources_.top.empty()) sources_.top = value;
    } else if (option == "-CFLAGS" || option == "-LDFLAGS") {
      Words& flags = option == "-CFLAGS" ? sources_.compiler_flags : sources_.linker_flags;
      flags = flags + words_of(value);
    } else {
      return false;
    }
    return true;
  }

  bool take(const std::string& word, const fs::path& folder) {
    if (has_prefix(word, "+define+") || has_prefix(word, "+incdir+")) {
      std::istringstream values(word.substr(8));
      for (std::string value; std::getline(values, value, '+');) {
        if (!value.empty()) take((word[1] == 'd' ? "-D" : "-I") + value, folder);
      }
    } else if (has_prefix(word, "-D")) {
      sources_.defines.push_back(word.substr(2));
    } else if (has_prefix(word, "-G")) {
      sources_.parameters.push_back(word.substr(2));
    } else if (has_prefix(word, "-I")) {
      sources_.include_folders.push_back(folder / expanded(word.substr(2)));
    } else if (word == "-timing" || word == "-assert") {
      (word == "-timing" ? sources_.timing : sources_.assertions) = true;
    } else if (word.find_first_of("-+") != 0) {
      add_file(folder / expanded(word));
    } else {
      // These change nothing but Verilator's lint, or say what is so anyway.
      return has_prefix(word, "-W") || has_prefix(word, "+libext+") || word == "-sv";
    }
    return true;
  }

  PlainSources& sources_;
  int depth_ = 0;
  int lists_ = 0;
};

}  // namespace

PlainSources plain_sources(const Sources& sources) {
  PlainSources plain{
      {{}, sources.top, sources.parameters, sources.defines, sources.include_folders}};
  ArgumentReader reader(plain);
  for (const fs::path& list : sources.file_lists) reader.read_list(list, false);
  for (const fs::path& file : sources.files) reader.add_file(file);
  reader.read(sources.verilator_arguments, "");
  return plain;
}

bool is_foreign(const fs::path& file) {
  const std::string extension = file.extension();
  return extension == ".c" || extension == ".cc" || extension == ".cpp" || extension == ".cxx";
}

}  // namespace lcdcheck
