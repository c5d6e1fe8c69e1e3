#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "models/chips/hd44780/state.h"
#include "models/chips/st7920/st7920.h"
#include "models/profiles/glass_size.h"
#include "tb/causes/detectors/detectors.h"
#include "tb/causes/display_data.h"
#include "tb/causes/t6963c_layout.h"

namespace lcdcheck {
namespace {

using Cells = std::set<std::uint16_t>;

constexpr std::size_t kFewestHidden = 3;
constexpr std::size_t kHiddenOneIn = 8;
// More than a start-up makes. Such a master scrolls, and may yet bring the rest onto the glass.
constexpr std::size_t kViewsOfScrolling = 8;

bool was_shown(const Datum& datum, const Opening& opening) {
  for (std::size_t chip = 0; chip < opening.shown.size(); ++chip) {
    if ((datum.chips >> chip & 1) != 0 && opening.shown[chip][datum.cell]) return true;
  }
  return false;
}

std::string reason_on_hd44780(const Cells& hidden, const Inquiry& inquiry) {
  const Profile& glass = inquiry.profile;
  if (*hidden.rbegin() >= hd44780::kSecondLine && !has_two_lines(inquiry.opening) && glass.rows > 1)
    return "function set chose one line; send 0x38, or on four wires 0x28, for two";
  if (has_instruction(inquiry.opening, 0xFF, 0x04))
    return "entry mode 0x04 writes from right to left; send 0x06 for the other way";
  if (glass.columns == 16 && glass.rows == 1 && has_two_lines(inquiry.opening))
    return "driven as two lines, a 16x1 has its right half at 0xC0; set that address after 8 "
           "characters";
  std::string starts = glass.rows == 1 ? "0x80" : "0x80 and 0xC0";
  if (glass.rows == 4 && glass.columns <= 20)
    starts = fmt::format("0x80, 0xC0, 0x{:02X} and 0x{:02X}", 0x80 + glass.columns,
                         0xC0 + glass.columns);
  const bool has_rows_of_20x4 = has_instruction(inquiry.opening, 0xBF, 0x94) && glass.columns != 20;
  return fmt::format("{}; on this {}x{} glass the rows begin at {}, and for another give --size",
                     has_rows_of_20x4 ? "0x94 and 0xD4 begin the lower rows of a 20x4"
                                      : "text does not wrap at the end of a row",
                     glass.columns, glass.rows, starts);
}

std::string reason_on_st7920(const Cells& hidden, const Inquiry& inquiry) {
  constexpr int kFirstCellOfRow32 = kFirstGdramCell + 32 * 32;
  if (*hidden.rbegin() < kFirstGdramCell)
    return "only two of the four lines of DDRAM are shown; on a 128x64 the rows begin at 0x80, "
           "0x90, 0x88 and 0x98";
  if (!has_instruction(inquiry.opening, 0xE6, 0x26))
    return "graphics were never turned on; send 0x36 after 0x34";
  if (*hidden.rbegin() >= kFirstCellOfRow32 && inquiry.profile.rows == 64)
    return "a 128x64 is a 256x32 that is folded: draw rows 32 to 63 at Y - 32, with 8 added to X";
  return "GDRAM is larger than the glass: X counts words of 16 dots, and Y does not count on by "
         "itself; for another glass give --size";
}

std::string reason_on_t6963c(const Cells& hidden, const Inquiry& inquiry) {
  for (const unsigned layer : {t6963c::kTextOn, t6963c::kGraphicOn}) {
    const std::vector<bool> cells = cells_of_layer(layer, inquiry.opening, inquiry.profile);
    const std::size_t inside =
        std::count_if(hidden.begin(), hidden.end(), [&](auto cell) { return cells[cell]; });
    if (inside * 2 <= hidden.size()) continue;
    return fmt::format("display mode has the {} off; send 0x{:02X}, or 0x9C for both",
                       layer == t6963c::kTextOn ? "text" : "graphics", 0x90 | layer);
  }
  return fmt::format(
      "0x{:04X} is in no part of an area that the glass shows: an address is home + row x area + "
      "column, sent low byte first; check FS too, and for another glass give --size",
      *hidden.begin());
}

std::string reason_for(const Cells& hidden, const Inquiry& inquiry) {
  if (inquiry.profile.chip == ChipKind::kHd44780) return reason_on_hd44780(hidden, inquiry);
  if (inquiry.profile.chip == ChipKind::kSt7920) return reason_on_st7920(hidden, inquiry);
  if (inquiry.profile.chip == ChipKind::kT6963c) return reason_on_t6963c(hidden, inquiry);
  return "turn on each chip that is drawn on, and for another glass give --size";
}

/// For each byte, whether it was written all over the glass. Such a fill may run on past it.
std::array<bool, 256> fills_among(const std::vector<Datum>& data, const Inquiry& inquiry) {
  const std::size_t whole = bytes_on_glass(inquiry.profile);
  std::array<Cells, 256> cells;
  for (const Datum& datum : data) {
    if (!datum.is_blank() && was_shown(datum, inquiry.opening))
      cells[datum.byte].insert(datum.cell);
  }
  std::array<bool, 256> fills{};
  for (std::size_t byte = 0; byte < fills.size(); ++byte) fills[byte] = cells[byte].size() >= whole;
  return fills;
}

}  // namespace

std::optional<Complaint> find_off_glass(const Inquiry& inquiry) {
  const Opening& opening = inquiry.opening;
  // `display-off` tells of a dark glass, and a recording may have missed how the view was set.
  if (inquiry.broke(Rule::kDisplayOff) || !opening.setup.cold() || opening.has_a_gap ||
      opening.views > kViewsOfScrolling * opening.shown.size() || shifts_the_display(opening)) {
    return std::nullopt;
  }
  const std::vector<Datum> data = display_data_in(opening.transfers, inquiry.profile.chip);
  const std::array<bool, 256> fills = fills_among(data, inquiry);
  Cells hidden;
  Cells shown;
  for (const Datum& datum : data) {
    if (datum.is_blank() || fills[datum.byte]) continue;
    (was_shown(datum, opening) ? shown : hidden).insert(datum.cell);
  }
  const std::size_t all = hidden.size() + shown.size();
  if (hidden.size() < kFewestHidden || hidden.size() * kHiddenOneIn < all) return std::nullopt;
  return Complaint{
      fmt::format("of {} bytes of RAM that were given something to show, {} were never "
                  "on the glass",
                  all, hidden.size()),
      reason_for(hidden, inquiry)};
}

}  // namespace lcdcheck
