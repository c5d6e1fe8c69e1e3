#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "lcdcheck/error.h"

namespace lcdcheck {

/// A TOML value that knows its key and its place, so that it can be refused there.
struct TomlItem {
  enum class Type { kText, kInteger, kBoolean, kList, kTable, kOther };

  std::string file{};
  std::uint32_t line = 1;
  std::string key{};  ///< A list's items have the list's key. The whole file has none.
  Type type = Type::kOther;
  std::string text{};
  std::int64_t integer = 0;       ///< 1 or 0 for a boolean.
  std::vector<TomlItem> items{};  ///< Of a list or a table, in the order of the file.

  /// Throws Error: "FILE:LINE: KEY: why".
  [[noreturn]] void refuse(const std::string& why) const;

  /// The string. Refuses any other type, and shows `example` as the way to write one.
  const std::string& as_text(std::string_view example) const;

  /// The table's item with that key, or null.
  const TomlItem* find(std::string_view wanted) const;

  /// Refuses the table's first key that is not among `keys`.
  void allow_only(const std::vector<std::string>& keys) const;

  /// Calls `step`, and gives this item's place to an Error that it throws.
  template <class Step>
  auto blame(const Step& step) const {
    try {
      return step();
    } catch (const Error& error) {
      refuse(error.what());
    }
  }
};

/// The text of a small file. `kind` says what it is in messages: "profile". Throws Error.
std::string read_toml_text(const std::filesystem::path& path, std::string_view kind);

/// The top table of `text`. `file` names it in messages. Throws Error.
TomlItem parse_toml(std::string_view text, const std::string& file);

}  // namespace lcdcheck
