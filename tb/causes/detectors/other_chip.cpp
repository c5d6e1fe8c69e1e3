#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "models/chips/st7920/st7920.h"
#include "tb/causes/detectors/detectors.h"
#include "tb/causes/display_data.h"
#include "tb/causes/start_up.h"

namespace lcdcheck {
namespace {

/// A controller that is not modelled, known by the instructions that its drivers begin with.
struct Stranger {
  std::string_view name;
  std::vector<std::vector<std::uint8_t>> codes;  ///< One of each list.
};

const std::vector<Stranger>& strangers() {
  static const std::vector<Stranger> table = {
      // Clock divider, multiplex ratio, display offset.
      {"an SSD1306 or SH1106", {{0xD5}, {0xA8}, {0xD3}}},
      // Bias, contrast, power control, display on.
      {"an ST7565 or one of its kin", {{0xA2, 0xA3}, {0x81}, {0x2F}, {0xAF}}},
  };
  return table;
}

const Stranger* stranger_in(const std::vector<Transfer>& transfers) {
  constexpr std::size_t kLongestStartUp = 40;
  std::set<std::uint8_t> sent;
  for (std::size_t at = 0; at < std::min(transfers.size(), kLongestStartUp); ++at) {
    if (transfers[at].access == Access::kWriteInstruction) sent.insert(transfers[at].byte);
  }
  const auto was_sent = [&](const std::vector<std::uint8_t>& any) {
    return std::any_of(any.begin(), any.end(), [&](auto code) { return sent.count(code) != 0; });
  };
  for (const Stranger& stranger : strangers()) {
    if (std::all_of(stranger.codes.begin(), stranger.codes.end(), was_sent)) return &stranger;
  }
  return nullptr;
}

/// An HD44780 takes an ST7920's traffic without a fault. What tells is graphics, or a second row at
/// 0x90 where nothing has asked for two lines or shifts the one.
bool uses_st7920_alone(const Replay& as_st7920, const Inquiry& inquiry) {
  constexpr int kBytesOfAPicture = 16;
  const auto is_graphic = [](const Transfer& each) { return each.cell >= kFirstGdramCell; };
  const Opening& opening = inquiry.opening;
  return std::count_if(as_st7920.transfers.begin(), as_st7920.transfers.end(), is_graphic) >=
             kBytesOfAPicture ||
         (has_instruction(opening, 0xFF, 0x90) && !has_two_lines(opening) &&
          !shifts_the_display(opening) && inquiry.profile.rows > 1);
}

/// The other way round, it is two lines with the second at 0xC0.
bool uses_hd44780_alone(const Inquiry& inquiry) {
  return inquiry.broke(Rule::kAddressRange) && has_two_lines(inquiry.opening) &&
         has_instruction(inquiry.opening, 0xF0, 0xC0);
}

bool is_meant_for(ChipKind chip, const Inquiry& inquiry, StartUpGrade seen) {
  CheckSetup other{{std::string(name_of(chip))}};
  other.profile = load_profile(other.settings);
  std::vector<Transfer> transfers = inquiry.opening.transfers;
  for (Transfer& transfer : transfers) transfer.chips = 1;
  const Replay replay = replay_bytes(other, transfers);
  const StartUpGrade as_other = grade(replay, other);
  if (as_other.faults > 0) return false;
  if (chip == ChipKind::kSt7920 && inquiry.profile.chip == ChipKind::kHd44780)
    return as_other.oddities <= 1 && uses_st7920_alone(replay, inquiry);
  if (chip == ChipKind::kHd44780 && inquiry.profile.chip == ChipKind::kSt7920)
    return uses_hd44780_alone(inquiry);
  return seen.faults > 0 && seen.badness() - as_other.badness() >= 2;
}

}  // namespace

std::optional<Complaint> find_other_chip(const Inquiry& inquiry) {
  const CheckSetup& setup = inquiry.opening.setup;
  const ChipKind own = inquiry.profile.chip;
  const bool is_doubtful = inquiry.broke(Rule::kInitSequence) ||
                           inquiry.broke(Rule::kUndefinedCommand) ||
                           inquiry.broke(Rule::kAddressRange);
  if (!setup.cold() || !is_doubtful) return std::nullopt;

  const StartUpGrade seen = grade(replay_bytes(setup, inquiry.opening.transfers), setup);
  const Stranger* stranger = stranger_in(inquiry.opening.transfers);
  if (stranger != nullptr && seen.faults > 0) {
    return Complaint{fmt::format("this looks like the start-up of {}", stranger->name),
                     fmt::format("if the module has the {}, use a driver for that; lcdcheck has "
                                 "no model of the other",
                                 label_of(own))};
  }
  // A start-up that suits both character chips is likelier meant for the one with a KS0108's glass.
  for (const ChipKind chip : {ChipKind::kSt7920, ChipKind::kHd44780, ChipKind::kKs0108}) {
    if (chip == own || !setup.bus().belongs_to(chip) || !is_meant_for(chip, inquiry, seen))
      continue;
    return Complaint{
        fmt::format("this traffic suits the {}, and not the {}", label_of(chip), label_of(own)),
        fmt::format(
            "if the module has the {}, check with --lcd {}; if not, use a driver for the {}",
            label_of(chip), name_of(chip), label_of(own))};
  }
  return std::nullopt;
}

}  // namespace lcdcheck
