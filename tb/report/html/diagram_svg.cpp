#include "tb/report/html/diagram_svg.h"

#include <fmt/format.h>

#include <algorithm>

#include "tb/report/html/markup.h"

namespace lcdcheck {
namespace {

// In pixels.
constexpr int kColumn = 12;
constexpr int kLabelWidth = 64;
constexpr int kLanePitch = 34;
constexpr int kSwing = 20;  // From low to high.
constexpr int kSlope = 3;   // Half the width of an edge.
constexpr int kDimensionPitch = 22;
constexpr int kLetterWidth = 8;

int x_of(int column) { return kLabelWidth + column * kColumn; }

std::string text_at(int x, int y, std::string_view style, std::string_view text) {
  return fmt::format(R"(<text class="{}" x="{}" y="{}">{}</text>)", style, x, y,
                     escape_markup(text));
}

/// A value on a bus, or an unknown level: a lozenge.
std::string lozenge(const Diagram::Stretch& stretch, int top) {
  const int left = x_of(stretch.from);
  const int width = x_of(stretch.to) - left;
  const bool unknown = stretch.value.find('X') != std::string::npos;
  return fmt::format(R"(<path class="{0}" d="M{1} {2}l{3} -{4}h{5}l{3} {4}l-{3} {4}h-{5}z"/>)",
                     unknown ? "unknown" : "value", left, top + kSwing / 2, kSlope, kSwing / 2,
                     width - 2 * kSlope) +
         (width > 2 * kLetterWidth
              ? text_at(left + width / 2, top + kSwing - 5, "middle", stretch.value)
              : "");
}

std::string draw(const Diagram::Lane& lane, int top) {
  std::string shapes = text_at(0, top + kSwing - 5, "pin", lane.label);
  std::string line;
  char pen = 'M';
  for (const Diagram::Stretch& stretch : lane.stretches) {
    const std::string& value = stretch.value;
    if (value == "Z" || (!lane.bus && (value == "0" || value == "1"))) {
      const int y = top + (value == "1" ? 0 : value == "0" ? kSwing : kSwing / 2);
      const int slope = lane.bus ? 0 : kSlope;
      line +=
          fmt::format("{}{} {}H{}", pen, x_of(stretch.from) + slope, y, x_of(stretch.to) - slope);
      pen = 'L';
      continue;
    }
    pen = 'M';
    shapes += value.empty() ? fmt::format(R"(<path class="omitted" d="M{} {}H{}"/>)",
                                          x_of(stretch.from), top + kSwing / 2, x_of(stretch.to))
                            : lozenge(stretch, top);
  }
  return shapes + fmt::format(R"(<path class="wire" d="{}"/>)", line);
}

/// Guides down from the lanes, and between them a bar with the label on its right.
std::string draw(const Diagram::Dimension& dimension, std::string_view style, int y) {
  const int left = x_of(dimension.from);
  const int right = x_of(dimension.to);
  return fmt::format(R"(<g class="{0}"><path class="guide" d="M{1} 0V{3}M{2} 0V{3}"/>)"
                     R"(<rect x="{4}" y="{3}" width="{5}" height="12" rx="2"/>{6}</g>)",
                     style, left, right, y, left - 1, right - left + 2,
                     text_at(right + kLetterWidth, y + 11, "figure", dimension.label));
}

int right_end_of(const Diagram::Dimension& dimension) {
  return x_of(dimension.to) + kLetterWidth * static_cast<int>(dimension.label.size() + 2);
}

}  // namespace

std::string draw_as_svg(const Diagram& diagram) {
  int y = 8;
  std::string bands;  // They tell a steady high from a steady low.
  std::string lanes;
  for (const Diagram::Lane& lane : diagram.lanes) {
    bands += fmt::format(R"(<rect class="band" x="{}" y="{}" width="{}" height="{}"/>)", x_of(0), y,
                         diagram.width * kColumn, kSwing);
    lanes += draw(lane, y) + "\n";
    y += kLanePitch;
  }
  int width = std::max(x_of(diagram.width) + 1, right_end_of(diagram.measure));
  std::string dimensions = draw(diagram.measure, "measure", y);
  if (diagram.limit) {
    y += kDimensionPitch;
    width = std::max(width, right_end_of(*diagram.limit));
    dimensions = draw(*diagram.limit, "limit", y) + dimensions;
  }
  return fmt::format(R"(<svg class="diagram" role="img" aria-label="timing diagram" width="{0}" )"
                     R"(viewBox="0 0 {0} {1}">{2}{3}</svg>)",
                     width, y + 20, bands + dimensions + "\n", lanes);
}

}  // namespace lcdcheck
