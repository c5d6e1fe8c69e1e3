#include "models/profiles/toml_item.h"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <fstream>
#include <system_error>

#include "models/core/text.h"

namespace lcdcheck {
namespace {

// A profile goes no deeper than limits.PWEH.value. What lies below is refused by its type.
constexpr int kDeepest = 3;

// The longest built-in profile is a tenth of this.
constexpr std::size_t kLargestFile = 32 * 1024;

TomlItem item_of(const toml::node& node, const std::string& file, std::string_view key, int depth) {
  TomlItem item{file, std::max<std::uint32_t>(node.source().begin.line, 1), std::string(key)};
  if (const auto* text = node.as_string()) {
    item.type = TomlItem::Type::kText;
    item.text = text->get();
  } else if (const auto* integer = node.as_integer()) {
    item.type = TomlItem::Type::kInteger;
    item.integer = integer->get();
  } else if (const auto* boolean = node.as_boolean()) {
    item.type = TomlItem::Type::kBoolean;
    item.integer = boolean->get() ? 1 : 0;
  } else if (node.is_array() && depth < kDeepest) {
    item.type = TomlItem::Type::kList;
    for (const toml::node& element : *node.as_array()) {
      item.items.push_back(item_of(element, file, key, depth + 1));
    }
  } else if (node.is_table() && depth < kDeepest) {
    item.type = TomlItem::Type::kTable;
    for (const auto& [name, value] : *node.as_table()) {
      item.items.push_back(item_of(value, file, name.str(), depth + 1));
    }
    std::stable_sort(item.items.begin(), item.items.end(),
                     [](const TomlItem& a, const TomlItem& b) { return a.line < b.line; });
  }
  return item;
}

}  // namespace

void TomlItem::refuse(const std::string& why) const {
  throw Error(fmt::format("{}:{}: {}{}{}", printable(file), line, printable(key),
                          key.empty() ? "" : ": ", why));
}

const std::string& TomlItem::as_text(std::string_view example) const {
  if (type != Type::kText) refuse(fmt::format("write it in quotes, as in \"{}\"", example));
  return text;
}

const TomlItem* TomlItem::find(std::string_view wanted) const {
  for (const TomlItem& item : items) {
    if (item.key == wanted) return &item;
  }
  return nullptr;
}

void TomlItem::allow_only(const std::vector<std::string>& keys) const {
  for (const TomlItem& item : items) {
    if (std::count(keys.begin(), keys.end(), item.key) == 0) {
      item.refuse("there is no such key; " + suggest(item.key, keys));
    }
  }
}

std::string read_toml_text(const std::filesystem::path& path, std::string_view kind) {
  namespace fs = std::filesystem;
  const auto refusal = [&](const std::string& why) {
    return Error(fmt::format("cannot read the {} {}: {}", kind, in_quotes(path.string()), why));
  };
  std::error_code failure;
  const fs::file_status status = fs::status(path, failure);
  if (failure) throw refusal(lower_case(failure.message()));
  if (fs::is_directory(status)) throw refusal("it is a folder; name a TOML file");
  if (!fs::is_regular_file(status)) throw refusal("it is a device or a pipe; name a TOML file");

  std::ifstream stream(path, std::ios::binary);
  std::string text(kLargestFile + 1, '\0');
  stream.read(text.data(), static_cast<std::streamsize>(text.size()));
  if (stream) throw refusal(fmt::format("a {} has at most {} KB", kind, kLargestFile / 1024));
  if (!stream.eof()) throw refusal("it cannot be opened; check its permissions");
  text.resize(stream.gcount());
  return text;
}

TomlItem parse_toml(std::string_view text, const std::string& file) {
  if (text.find('\0') != std::string_view::npos) {
    TomlItem{file}.refuse("this is UTF-16 or not text at all; save it as UTF-8");
  }
  try {
    return item_of(toml::parse(text), file, "", 0);
  } catch (const toml::parse_error& error) {
    TomlItem{file, error.source().begin.line}.refuse(
        fmt::format("this is not TOML ({}); a line looks like key = \"value\"",
                    printable(error.description())));
  }
}

}  // namespace lcdcheck
