#include "tb/report/html/screen_svg.h"

#include <fmt/format.h>

#include <algorithm>

#include "models/core/evidence.h"
#include "tb/report/html/markup.h"

namespace lcdcheck {
namespace {

constexpr int kBorder = 3;  // In dots.

/// Where a dot lies, given a gap of one dot after each character cell.
int place_of(int dot, int cell) { return kBorder + dot + (cell > 0 ? dot / cell : 0); }

/// A stroke for each run of chosen dots. The style sheet's dashes cut it into single dots.
template <class Chosen>
std::string layer(const Result& result, std::string_view style, const Chosen& chosen) {
  const Evidence& evidence = *result.evidence;
  const std::vector<std::string>& dots = result.screen.dots;
  std::string path;
  for (int y = 0; y < static_cast<int>(dots.size()); ++y) {
    const int width = static_cast<int>(dots[y].size());
    int run = 0;
    for (int x = 0; x < width; ++x) {
      if (!chosen(x, y)) continue;
      ++run;
      const bool cell_ends = evidence.cell_width > 0 && (x + 1) % evidence.cell_width == 0;
      if (x + 1 < width && !cell_ends && chosen(x + 1, y)) continue;
      path += fmt::format("M{} {}h{}", place_of(x + 1 - run, evidence.cell_width),
                          place_of(y, evidence.cell_height), run);
      run = 0;
    }
  }
  return fmt::format(R"(<path class="{}" d="{}"/>)", style, path);
}

}  // namespace

std::string draw_glass(const Result& result, const std::vector<std::string>& expected) {
  const std::vector<std::string>& dots = result.screen.dots;
  if (dots.empty()) return "";
  const auto shown = [&](int x, int y) { return dots[y][x] == '#'; };
  const auto wanted = [&](int x, int y) {
    const bool given =
        y < static_cast<int>(expected.size()) && x < static_cast<int>(expected[y].size());
    return given ? expected[y][x] == '#' : shown(x, y);
  };
  std::string layers = layer(result, "unlit", [](int, int) { return true; });
  layers += layer(result, "lit", [&](int x, int y) { return shown(x, y) && wanted(x, y); });
  if (!expected.empty()) {
    layers += layer(result, "extra", [&](int x, int y) { return shown(x, y) && !wanted(x, y); });
    layers += layer(result, "missing", [&](int x, int y) { return !shown(x, y) && wanted(x, y); });
  }

  std::string label = "the screen";
  for (const std::string& row : result.screen.text) label += " | " + row;
  const Evidence& evidence = *result.evidence;
  const int width =
      place_of(static_cast<int>(dots[0].size()) - 1, evidence.cell_width) + kBorder + 1;
  const int height =
      place_of(static_cast<int>(dots.size()) - 1, evidence.cell_height) + kBorder + 1;
  constexpr int kWidestInPixels = 750;
  return fmt::format(
      R"(<svg class="glass" role="img" aria-label="{}" width="{}" viewBox="0 -0.5 {} {}">{}</svg>)",
      escape_markup(label),
      width * std::clamp(kWidestInPixels / width, 3, evidence.cell_width > 0 ? 5 : 4), width,
      height, layers);
}

}  // namespace lcdcheck
