#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace lcdcheck {

/// The columns that UTF-8 `text` takes in a terminal, where a Chinese character takes two.
std::size_t columns_of(std::string_view text);

/// `text` with spaces after it, up to `columns`.
std::string padded(std::string_view text, std::size_t columns);

}  // namespace lcdcheck
