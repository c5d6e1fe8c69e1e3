#include "tb/report/terminal/diagram_text.h"

#include <algorithm>

namespace lcdcheck {
namespace {

std::string repeated(std::string_view character, int count) {
  std::string text;
  for (int at = 0; at < count; ++at) text += character;
  return text;
}

/// `label` in the middle of `width` columns of `fill`, or only the fill if it does not fit.
std::string centred(const std::string& label, int width, std::string_view fill) {
  const int spare = width - static_cast<int>(label.size());
  if (spare < 0) return repeated(fill, width);
  return repeated(fill, spare / 2) + label + repeated(fill, spare - spare / 2);
}

std::string body_of(const Diagram::Lane& lane, const std::string& value, int width) {
  if (value.empty()) return repeated("·", width);
  if (value == "Z") return repeated("-", width);
  if (value == "X") return repeated("x", width);
  if (lane.bus) return centred(value, width, "=");
  return repeated(value == "1" ? "‾" : "_", width);
}

/// The character at which `before` becomes `after`, or none if that is no edge to draw.
std::string edge_of(const Diagram::Lane& lane, const std::string& before,
                    const std::string& after) {
  if (before.empty() || after.empty()) return "";
  if (lane.bus) return before == "Z" ? "<" : after == "Z" ? ">" : "X";
  if (before == "0" || after == "1") return "/";
  return before == "1" || after == "0" ? "\\" : "";
}

std::string draw(const Diagram::Lane& lane) {
  std::string line;
  std::string before;
  for (const Diagram::Stretch& stretch : lane.stretches) {
    const std::string edge = edge_of(lane, before, stretch.value);
    line += edge;
    line += body_of(lane, stretch.value, stretch.to - stretch.from - static_cast<int>(edge.size()));
    before = stretch.value;
  }
  return line;
}

std::string draw(const Diagram::Dimension& dimension) {
  const std::string indent(dimension.from, ' ');
  const int inside = dimension.to - dimension.from - 1;
  if (inside < 0) return indent + "^ " + dimension.label;
  if (inside < 2) return indent + "|" + repeated("-", inside) + "| " + dimension.label;
  const std::string label = " " + dimension.label + " ";
  const bool fits = static_cast<int>(label.size()) <= inside - 2;
  return indent + "|<" + centred(label, inside - 2, "-") + ">|" +
         (fits ? "" : " " + dimension.label);
}

}  // namespace

std::vector<std::string> draw_as_text(const Diagram& diagram) {
  std::size_t margin = 0;
  for (const Diagram::Lane& lane : diagram.lanes) margin = std::max(margin, lane.label.size() + 2);

  std::vector<std::string> lines;
  lines.reserve(diagram.lanes.size() + 2);
  for (const Diagram::Lane& lane : diagram.lanes) {
    lines.push_back(lane.label + std::string(margin - lane.label.size(), ' ') + draw(lane));
  }
  lines.push_back(std::string(margin, ' ') + draw(diagram.measure));
  if (diagram.limit) lines.push_back(std::string(margin, ' ') + draw(*diagram.limit));
  return lines;
}

}  // namespace lcdcheck
