#include "models/chips/t6963c/set_up_check.h"

#include <fmt/format.h>

#include "models/core/text.h"

namespace lcdcheck::t6963c {
namespace {

std::optional<Complaint> find_unset(const Registers& registers, bool ram_glyph_in_text) {
  std::vector<std::string> unset;
  if (!registers.mode_set) unset.emplace_back("mode set (0x80)");
  if (registers.shows(kTextOn)) {
    if (!registers.text.home) unset.emplace_back("set text home address (0x40)");
    if (!registers.text.area) unset.emplace_back("set text area (0x41)");
    if (!registers.offset && (registers.external_cg() || ram_glyph_in_text)) {
      unset.emplace_back("set offset register (0x22)");
    }
  }
  if (registers.shows(kGraphicOn)) {
    if (!registers.graphic.home) unset.emplace_back("set graphic home address (0x42)");
    if (!registers.graphic.area) unset.emplace_back("set graphic area (0x43)");
  }
  if (registers.shows(kCursorOn)) {
    if (!registers.cursor) unset.emplace_back("set cursor pointer (0x21)");
    if (!registers.cursor_lines) unset.emplace_back("cursor pattern select (0xA0)");
  }
  if (unset.empty()) return std::nullopt;
  return Complaint{"the display is on without " + listed(unset),
                   "send what is missing at start-up; reset does not set these registers"};
}

std::optional<Complaint> find_narrow_area(const Display& display) {
  const Registers& registers = display.registers;
  for (const unsigned layer : {kTextOn, kGraphicOn}) {
    const unsigned area = display.area_of(layer == kTextOn ? registers.text : registers.graphic);
    if (!registers.shows(layer) || area >= display.columns()) continue;
    return Complaint{
        fmt::format("the {} area is {} columns, and the glass shows {} with the {}x8 font, so the "
                    "next row repeats on the right",
                    layer == kTextOn ? "text" : "graphic", area, display.columns(),
                    display.font_width),
        fmt::format("set the area to {}, or check FS: high is 6x8 and low is 8x8, for graphics too",
                    display.columns())};
  }
  return std::nullopt;
}

std::optional<Complaint> find_unequal_areas(const Display& display) {
  const unsigned text = display.area_of(display.registers.text);
  const unsigned graphic = display.area_of(display.registers.graphic);
  if (!display.registers.shows_attributes() || text == graphic) return std::nullopt;
  return Complaint{
      fmt::format("the text area is {} columns and that of the attributes {}, so the "
                  "datasheet does not say which belongs to a character",
                  text, graphic),
      "in text attribute mode, give set text area and set graphic area the same value"};
}

}  // namespace

void SetUpCheck::after_display_mode(const Display& display, Context context) {
  due_ = true;
  judge(display, context);
}

void SetUpCheck::after_write(const Display& display, unsigned address, Context context) {
  ram_written_ = true;
  if (!ram_glyph_in_text_ && display.read(address).byte >= kFirstRamCode &&
      display.is_in_text_area(address)) {
    due_ = ram_glyph_in_text_ = true;
  }
  judge(display, context);
}

void SetUpCheck::judge(const Display& display, Context context) {
  if (!due_ || reported_ || !ram_written_ || !display.registers.shows(kTextOn | kGraphicOn)) return;
  std::optional<Complaint> fault = find_unset(display.registers, ram_glyph_in_text_);
  if (!fault) fault = find_narrow_area(display);
  if (!fault) fault = find_unequal_areas(display);
  context.require(Rule::kInitSequence, !fault, [&] { return fault.value_or(Complaint{}); });
  reported_ = fault.has_value();
  due_ = false;
}

}  // namespace lcdcheck::t6963c
