#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lcdcheck {

/// In UTF-8.
inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// The name of the form of UTF-16 or UTF-32 that a text's first four bytes show, or null.
const char* wide_encoding_of(std::string_view start);

/// Converts `wide`, and leaves in it only the part of a character at its end. None if it is not in
/// that encoding.
std::optional<std::string> take_as_utf8(std::string_view& wide, const char* encoding);

}  // namespace lcdcheck
