#pragma once

#include <string>
#include <string_view>

namespace lcdcheck {

/// spelled_out(text), as the content or the attribute value of an HTML or SVG element.
std::string escape_markup(std::string_view text);

}  // namespace lcdcheck
