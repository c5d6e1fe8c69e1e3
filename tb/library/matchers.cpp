// The functions behind <lcdcheck/matchers.h>, which is not included here because it needs
// GoogleTest.

#include <filesystem>

#include "lcdcheck/error.h"
#include "tb/report/image.h"
#include "tb/report/terminal/screen_text.h"

namespace lcdcheck::detail {
namespace {

std::string on_lines_of_their_own(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text += "\n  " + line;
  return text;
}

}  // namespace

std::string text_difference(const Screen& screen, const std::vector<std::string>& rows) {
  if (rows.empty()) throw Error("ShowsText needs at least one row");
  if (screen.text.empty()) throw Error("this module shows no text of its own; use ShowsImage");
  if (rows.size() > screen.text.size()) {
    throw Error("ShowsText has " + std::to_string(rows.size()) + " rows, and this glass has " +
                std::to_string(screen.text.size()));
  }
  return on_lines_of_their_own(draw_text_difference(screen, rows));
}

std::string image_difference(const Screen& screen, const std::filesystem::path& image) {
  const int height = static_cast<int>(screen.dots.size());
  const int width = height == 0 ? 0 : static_cast<int>(screen.dots[0].size());
  return on_lines_of_their_own(draw_dot_difference(screen, read_image(image, width, height)));
}

}  // namespace lcdcheck::detail
