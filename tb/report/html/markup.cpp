#include "tb/report/html/markup.h"

#include <fmt/format.h>

#include "models/core/text.h"

namespace lcdcheck {

std::string escape_markup(std::string_view text) {
  constexpr std::string_view kSpecial = "&<>\"'";
  std::string safe;
  for (const char c : spelled_out(text)) {
    if (kSpecial.find(c) == std::string_view::npos) {
      safe += c;
    } else {
      safe += fmt::format("&#{};", static_cast<int>(c));
    }
  }
  return safe;
}

}  // namespace lcdcheck
