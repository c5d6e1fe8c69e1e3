#include "tb/design/reading/source_files.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "models/core/text.h"
#include "models/core/text_encoding.h"
#include "tb/os/files.h"
#include "tb/os/tool.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

constexpr int kDeepestInclude = 100;

std::string place_in(const fs::path& path, std::string_view text, std::size_t offset) {
  return fmt::format("{}:{}", path.string(),
                     1 + std::count(text.begin(), text.begin() + offset, '\n'));
}

/// The words, in lower case, of each attribute and each comment that is addressed to synthesis.
std::set<std::string> words_for_synthesis(std::string_view text) {
  std::set<std::string> found;
  for (std::size_t length = 0; !text.empty(); text.remove_prefix(length)) {
    length = token_length(text);
    const bool is_attribute = length > 3 && starts_with(text, "(*");
    if (!is_attribute && !is_comment(text.substr(0, length))) continue;
    std::string token = lower_case(text.substr(0, length));
    std::replace_if(
        token.begin(), token.end(),
        [](char c) {
          return contains("/*(=,", {&c, 1});
        },
        ' ');
    const Words words = words_of(token);
    if (is_attribute || (!words.empty() && words[0] == "synthesis"))
      found.insert(words.begin(), words.end());
  }
  return found;
}

/// ISE and Diamond set a cell up from attributes, which their templates repeat as hidden defparams.
bool repeats_attributes(std::string_view region, const std::set<std::string>& attributes) {
  const Tokens tokens(region);
  bool repeats = false;
  for (std::size_t at = 0; at < tokens.size(); at = tokens.find(at, {";"}) + 1) {
    if (tokens[at] != "defparam") return false;
    repeats |= attributes.count(lower_case(tokens[at + 3])) != 0;
  }
  return repeats;
}

/// Returns whether there was anything but a `timescale, which stays.
bool blank_region(std::string& text, std::size_t from, std::size_t to) {
  bool held_code = false;
  while (from < to) {
    const std::string_view rest = std::string_view(text).substr(from, to - from);
    const std::string_view token = rest.substr(0, token_length(rest));
    if (token == "`timescale") {
      from += std::min(rest.find('\n'), rest.size());
      continue;
    }
    held_code |= !is_comment(token) && !contains(" \t\r\n\f", token);
    const auto begin = text.begin() + from;
    from += token.size();
    std::replace_if(
        begin, text.begin() + from, [](char c) { return c != '\n'; }, ' ');
  }
  return held_code;
}

}  // namespace

std::string synthesis_switch_in(std::string_view comment) {
  if (comment.size() > 200) return "";
  std::string text = lower_case(comment);
  std::replace_if(
      text.begin(), text.end(),
      [](char c) {
        return contains("/*-_", {&c, 1});
      },
      ' ');
  const Words words = words_of(text);
  const bool addressed =
      words.size() >= 3 && is_one_of(words[0], {"synthesis", "synopsys", "pragma", "xilinx",
                                                "altera", "exemplar", "cadence"});
  return addressed && is_one_of(words[1], {"translate", "synthesis"}) ? words[2] : "";
}

const SourceFile& SourceFiles::operator[](const fs::path& path) {
  const auto [entry, is_new] = files_.try_emplace(path.lexically_normal());
  SourceFile& file = entry->second;
  if (!is_new) return file;
  std::string text = read_whole(path);
  file.copied = starts_with(text, kByteOrderMark);
  if (file.copied) text.erase(0, kByteOrderMark.size());
  file.copied |= for_synthesis_ && leave_out_regions(path, text);

  const Tokens tokens(text);
  Edits edits(tokens);
  ++depth_;
  scan(path, tokens, file, edits);
  --depth_;
  file.copied |= !edits.empty();
  file.name = file.copied ? names_.name_for_copy(path, edits.applied()) : names_.name_for(path);
  return file;
}

bool SourceFiles::leave_out_regions(const fs::path& path, std::string& text) {
  bool changed = false;
  std::size_t from = std::string::npos;
  std::optional<std::set<std::string>> attributes;  // Few files have a region, and so need them.
  std::string_view before;
  std::string_view last;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = std::string_view(text).substr(at);
    const std::size_t length = token_length(rest);
    const std::string_view token = rest.substr(0, length);
    if (!is_comment(token)) {
      if (token[0] > ' ') before = std::exchange(last, token);
      at += length;
      continue;
    }
    const std::string word = synthesis_switch_in(token);
    // Quartus defines this macro, so it does not see the pragmas that its wizard puts here.
    const bool is_unseen = before == "`ifndef" && last == "ALTERA_RESERVED_QIS";
    if (word == "off" && !is_unseen) from = std::min(from, at);
    if (word == "on" && !attributes) attributes = words_for_synthesis(text);
    if (word == "on" && from < at &&
        !repeats_attributes(std::string_view(text).substr(from, at - from), *attributes) &&
        blank_region(text, from, at)) {
      pass_.add("translate-off", place_in(path, text, from));
      changed = true;
    }
    if (word == "on") from = std::string::npos;
    at += length;
  }
  return changed;
}

void SourceFiles::scan(const fs::path& path, const Tokens& tokens, SourceFile& file, Edits& edits) {
  const auto place = [&](std::size_t at) {
    return place_in(path, tokens.text(), tokens.offset_of(at));
  };
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const std::string_view before = tokens[at - 1];
    const bool is_macro = tokens[at][0] == '`';
    if (!is_macro && !is_word(tokens[at]) && before != "`include") continue;
    const std::string name = tokens.name_at(at);
    if (is_macro || is_word(tokens[at])) file.mentions.insert(name);
    if (opens_a_module(tokens, at - 1)) file.defines.insert(name);
    if (macros_.overrides_at(tokens, at))
      pass_.add("overridden-macro", place(at), tokens.name_at(at + 1));
    if (before == "`define") file.defines.insert("`" + name);
    if ((is_macro || tokens[at + 1] == "::") && file.defines.count(name) == 0 &&
        file.needs.count(name) == 0)
      file.needs[name] = place(at);
    if (is_one_of(before, {"`ifdef", "`ifndef", "`elsif"})) {
      file.mentions.insert("`" + name);
      if (for_synthesis_ && is_one_of(name, {"SYNTHESIS", "VERILATOR", "verilator", "__ICARUS__"}))
        pass_.add("tool-macro", place(at), name);
    }
    if (before != "`include" || name.size() < 3 || name[0] != '"' || depth_ > kDeepestInclude)
      continue;
    const fs::path found = included_by(path, name.substr(1, name.size() - 2));
    if (found.empty()) continue;
    const SourceFile& included = (*this)[found];
    if (included.copied && !included.name.empty()) edits.replace(at, "\"" + included.name + "\"");
    for (const auto& need : included.needs) {
      if (file.defines.count(need.first) == 0) file.needs.insert(need);
    }
    file.defines.insert(included.defines.begin(), included.defines.end());
    file.mentions.insert(included.mentions.begin(), included.mentions.end());
  }
}

/// Empty if there is no such file.
fs::path SourceFiles::included_by(const fs::path& path, const std::string& name) const {
  Paths folders = folders_;
  folders.insert(folders.end(), {"", path.parent_path()});
  std::error_code ignored;
  for (const fs::path& folder : folders) {
    if (fs::is_regular_file(folder / name, ignored)) return folder / name;
  }
  return {};
}

Paths SourceFiles::in_order(const Paths& files, Pass& pass) {
  std::map<std::string, const fs::path*> first_with;
  for (const fs::path& path : files) {
    for (const std::string& name : (*this)[path].defines) first_with.emplace(name, &path);
  }
  Paths ordered;
  std::set<const fs::path*> begun;
  const std::function<void(const fs::path&)> add = [&](const fs::path& path) {
    if (!begun.insert(&path).second) return;
    for (const auto& [name, place] : (*this)[path].needs) {
      const auto source = first_with.find(name);
      if (source == first_with.end() || begun.count(source->second) != 0) continue;
      pass.add("file-order", place, name);
      add(*source->second);
    }
    ordered.push_back(path);
  };
  for (const fs::path& path : files) add(path);
  return ordered;
}

Paths SourceFiles::unused(const Paths& files, const std::string& top) {
  std::set<std::string> wanted = {top};
  const auto is_used = [&](const fs::path& path) {
    const SourceFile& file = (*this)[path];
    const auto is_wanted = [&](const std::string& name) { return wanted.count(name) != 0; };
    const auto is_macro = [](const std::string& name) { return name[0] == '`'; };
    if (std::none_of(file.defines.begin(), file.defines.end(), is_wanted) &&
        !std::all_of(file.defines.begin(), file.defines.end(), is_macro))
      return false;
    wanted.insert(file.mentions.begin(), file.mentions.end());
    return true;
  };
  Paths left = files;
  for (std::size_t before = 0; before != left.size();) {
    before = left.size();
    left.erase(std::remove_if(left.begin(), left.end(), is_used), left.end());
  }
  return left;
}

}  // namespace lcdcheck
