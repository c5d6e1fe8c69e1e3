#include "models/profiles/glass_options.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

constexpr int kKs0108Columns = 64;

struct Size {
  int columns;
  int rows;
};

std::vector<Size> sizes_of(ChipKind chip) {
  switch (chip) {
    case ChipKind::kHd44780:
      return {{8, 1}, {8, 2}, {16, 1}, {16, 2}, {16, 4}, {20, 2}, {20, 4}, {40, 2}};
    case ChipKind::kSt7920:
      return {{128, 64}, {128, 32}, {144, 32}, {192, 32}, {256, 32}};
    case ChipKind::kKs0108:
      return {{128, 64}, {192, 64}};
    case ChipKind::kT6963c:
      return {{240, 128}, {240, 64}, {160, 128}, {128, 128}, {128, 64}};
  }
  return {};
}

std::vector<Rom> roms_of(ChipKind chip) {
  if (chip == ChipKind::kHd44780) return {Rom::kA00, Rom::kA02};
  if (chip == ChipKind::kSt7920) return {Rom::kBig5, Rom::kGb2312};
  return {};
}

Pin parse_select_pin(std::string_view name) {
  for (const Pin pin : {Pin::kCs1, Pin::kCs2, Pin::kCs3}) {
    if (lower_case(name) == name_of(pin)) return pin;
  }
  throw Error(in_quotes(name) + " is not cs1, cs2 or cs3; write ! before one that must be low");
}

}  // namespace

std::string_view name_of(Rom rom) {
  constexpr std::array<std::string_view, 5> kNames = {"", "a00", "a02", "big5", "gb2312"};
  return kNames[static_cast<std::size_t>(rom)];
}

void set_size(Profile& profile, std::string_view size) {
  std::vector<std::string> names;
  for (const Size choice : sizes_of(profile.chip)) {
    names.push_back(fmt::format("{}x{}", choice.columns, choice.rows));
    if (names.back() != lower_case(size)) continue;
    profile.columns = choice.columns;
    profile.rows = choice.rows;
    return;
  }
  throw Error(fmt::format("the {} has no size {}; {}", name_of(profile.chip), in_quotes(size),
                          suggest(size, names)));
}

void set_rom(Profile& profile, std::string_view rom) {
  std::vector<std::string> names;
  for (const Rom choice : roms_of(profile.chip)) {
    names.emplace_back(name_of(choice));
    if (names.back() != lower_case(rom)) continue;
    profile.rom = choice;
    return;
  }
  throw Error(fmt::format("the {} has no ROM {}; {}", name_of(profile.chip), in_quotes(rom),
                          suggest(rom, names)));
}

ChipSelect parse_select(std::string_view text) {
  ChipSelect select;
  std::istringstream words{std::string(text)};
  for (std::string word; words >> word;) {
    const bool low = word.front() == '!';
    const PinSet pin = set_of(parse_select_pin(word.substr(low ? 1 : 0)));
    if ((select.pins & pin) != 0) throw Error(in_quotes(text) + " names a pin twice");
    select.pins |= pin;
    if (!low) select.high |= pin;
  }
  if (select.pins == 0) throw Error("a chip needs at least one pin, as in \"cs1\"");
  return select;
}

std::size_t selects_needed(const Profile& profile) {
  return profile.chip == ChipKind::kKs0108 ? profile.columns / kKs0108Columns : 0;
}

void fit_selects(Profile& profile) {
  std::vector<ChipSelect>& selects = profile.selects;
  if (selects.size() >= selects_needed(profile)) {
    selects.resize(selects_needed(profile));
    return;
  }
  const bool active_high = selects.front().high != 0;
  const bool has_own_pins = std::all_of(selects.begin(), selects.end(), [&](ChipSelect select) {
    return (select.pins == set_of(Pin::kCs1) || select.pins == set_of(Pin::kCs2)) &&
           (select.high != 0) == active_high;
  });
  if (!has_own_pins) {
    throw Error(
        "this wiring does not tell how a third chip is selected; write a profile that has "
        "size = \"192x64\" and three selects");
  }
  selects.push_back({set_of(Pin::kCs3), active_high ? set_of(Pin::kCs3) : 0});
}

}  // namespace lcdcheck
