#include "models/profiles/toml_item.h"

#include <fmt/core.h>
#include <toml++/toml.h>

#include <algorithm>

#include "models/core/text.h"

namespace lcdcheck {
namespace {

// A profile goes no deeper than limits.PWEH.value. What lies below is refused by its type.
constexpr int kDeepest = 3;

TomlItem item_of(const toml::node& node, const std::string& file, std::string_view key, int depth) {
  TomlItem item{file, std::max<std::uint32_t>(node.source().begin.line, 1), std::string(key)};
  if (const auto* text = node.as_string()) {
    item.type = TomlItem::Type::kText;
    item.text = text->get();
  } else if (const auto* integer = node.as_integer()) {
    item.type = TomlItem::Type::kInteger;
    item.integer = integer->get();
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

TomlItem parse_toml(std::string_view text, const std::string& file) {
  if (text.find('\0') != std::string_view::npos) {
    TomlItem{file}.refuse("this is UTF-16 or not text at all; save the profile as UTF-8");
  }
  try {
    return item_of(toml::parse(text), file, "", 0);
  } catch (const toml::parse_error& error) {
    TomlItem{file, error.source().begin.line}.refuse(
        fmt::format("this is not TOML ({}); a line looks like PWEH = \"450ns\"",
                    printable(error.description())));
  }
}

}  // namespace lcdcheck
