#include "models/module/sequencer.h"

#include <fmt/format.h>

#include <array>
#include <utility>

namespace lcdcheck {
namespace {

bool is_function_set(Access access, std::uint8_t db) {
  return access == Access::kWriteInstruction && (db & 0xE0) == 0x20;
}

std::uint8_t joined_nibbles(std::uint8_t first, std::uint8_t second) {
  return (first & kDbHighPins) | second >> 4;
}

bool starts_mid_byte(const CheckSetup& setup, std::size_t chip) {
  if (!setup.midstream) return setup.settings.mid_byte;
  const Midstream& joining = *setup.midstream;
  return joining.four_bit &&
         (chip == 0 ? joining.second_half_first : joining.second_half_first_on_e2);
}

std::string_view name_of(Access access) {
  constexpr std::array<std::string_view, 4> kNames = {"an instruction", "a data write",
                                                      "a status read", "a data read"};
  return kNames[static_cast<std::size_t>(access)];
}

}  // namespace

Sequencer::Sequencer(const CheckSetup& setup, ChipBank& chips, Ledger& ledger,
                     std::function<void(const Transfer&)> on_transfer, std::size_t chip)
    : setup_(setup),
      chips_(chips),
      chip_(chip),
      ledger_(ledger),
      on_transfer_(std::move(on_transfer)),
      reset_(setup, ledger) {
  restart();
}

void Sequencer::restart() {
  reset_.restart();
  sitronix_ = {};
  interface_chosen_ = false;
  if (setup_.cold()) power_on_due_ = setup_.profile.has(Figure::kPowerOn);
  first_half_.reset();
  first_half_unseen_ = starts_mid_byte(setup_, chip_);
  // A high nibble of 0 is the worst case: the 3 that begins a start-up then makes "return home".
  if (first_half_unseen_) first_half_ = Strobe{};
}

bool Sequencer::takes_lone_nibble(Access access, std::uint8_t db) const {
  if (setup_.profile.chip == ChipKind::kKs0108) return false;
  return is_function_set(access, db) || (!interface_chosen_ && !is_data(access));
}

std::uint8_t Sequencer::ignored_bits(const Strobe& strobe) const {
  const Chip& chip = chips_[chip_];
  if (!four_bit()) return chip.ignored_bits(strobe.access, strobe.db);
  if (!first_half_) return chip.ignored_bits(strobe.access, strobe.db | kDbLowPins);
  if (first_half_unseen_ && setup_.midstream) return kDbPins;
  return chip.ignored_bits(first_half_->access, joined_nibbles(first_half_->db, strobe.db)) << 4;
}

void Sequencer::latch(const Strobe& strobe) {
  if (!sitronix_.watching()) return take(strobe);
  if (!sitronix_.hold(strobe)) take_held();
}

void Sequencer::take_held() {
  SitronixFlow::Held held = sitronix_.release();
  for (const Strobe& strobe : held.strobes) take(strobe, std::exchange(held.is_sitronix, false));
}

void Sequencer::take(Strobe strobe, bool ends_lone_nibble) {
  ++strobes_;
  if (is_read(strobe.access)) {
    strobe.db = read_value(strobe);
  } else {
    ++writes_;
  }

  const bool taken = reset_.admit(strobe.access, strobe.end);
  Transfer whole{strobe.start, strobe.end,   strobe.access,
                 strobe.db,    strobe.chips, strobe.low_nibble_open};
  whole.unknown = strobe.excused;
  if (!taken) {
    on_transfer_(whole);
  } else if (ends_lone_nibble) {
    whole.lone_nibble = true;
    whole.byte = joined_nibbles(0x20, strobe.db);
    deliver(whole);
  } else if (!first_half_) {
    begin_access(strobe);
    if (four_bit()) {
      first_half_ = strobe;
    } else {
      deliver(whole);
    }
  } else if (first_half_unseen_ && setup_.midstream) {
    first_half_.reset();
    first_half_unseen_ = false;
  } else {
    deliver(join(strobe));
  }
}

void Sequencer::begin_access(const Strobe& strobe) {
  if (strobe.access == Access::kReadStatus) return;
  chips_.check_ready(strobe.chips, strobe.end, ledger_);
  if (!is_read(strobe.access) && std::exchange(power_on_due_, false)) time_first_write(strobe.end);
}

void Sequencer::time_first_write(Time now) {
  const Limit& limit = setup_.profile[Figure::kPowerOn];
  // After a gap, the first write that is seen can show a wait too short, but not one long enough.
  if (!setup_.cold() && now - setup_.power_on() >= limit.value) return;
  if (setup_.power_on_unknown) ledger_.doubt(Rule::kPowerOn, kPowerOnUnknown);
  ledger_.measure(Rule::kPowerOn, setup_.power_on(), now, limit);
  ledger_.doubt(Rule::kPowerOn, "");
}

Transfer Sequencer::join(const Strobe& second_half) {
  Strobe first = *std::exchange(first_half_, std::nullopt);
  if (std::exchange(first_half_unseen_, false)) {
    first.start = second_half.start;
    first.access = second_half.access;
  } else {
    ledger_.require(Rule::kNibbleOrder, first.access == second_half.access, second_half.end, [&] {
      return Complaint{fmt::format("a byte began as {} and ended as {}", name_of(first.access),
                                   name_of(second_half.access)),
                       "give every byte two strobes with the same RS and R/W, status reads too; "
                       "only the function sets of the start-up are single nibbles"};
    });
  }
  Transfer whole{first.start, second_half.end, first.access,
                 joined_nibbles(first.db, second_half.db), second_half.chips};
  whole.unknown = joined_nibbles(first.excused, second_half.excused);
  return whole;
}

void Sequencer::deliver(Transfer transfer) {
  const bool chooses_interface =
      is_function_set(transfer.access, transfer.byte) && !std::exchange(interface_chosen_, true);
  const bool may_be_sitronix =
      chooses_interface && setup_.profile.chip == ChipKind::kSt7920 && !four_bit();
  chips_.execute(transfer, ledger_);
  if (may_be_sitronix && four_bit()) sitronix_.watch();
  on_transfer_(transfer);
}

/// What the master was told: the recording where there is one, and otherwise the model's answer.
std::uint8_t Sequencer::read_value(const Strobe& strobe) {
  const bool several_chips = (strobe.chips & (strobe.chips - 1)) != 0;
  if (several_chips) {
    ledger_.require(Rule::kContention, false, strobe.end, [] {
      return Complaint{"a read selected more than one chip",
                       "select one chip for a read, a status read too"};
    });
  }
  const Time sampled = sampled_at_ > strobe.start ? sampled_at_ : strobe.end - 1_ps;
  const Answer model = answer_on_pins({strobe.access, strobe.chips}, sampled);
  if (!setup_.recorded) return model.byte;
  compare_recording(strobe, model);
  return static_cast<std::uint8_t>((strobe.db & strobe.known) | (model.byte & ~strobe.known));
}

void Sequencer::compare_recording(const Strobe& strobe, Answer model) {
  std::uint8_t compared = model.defined & strobe.known;
  if (setup_.sample_period && strobe.access == Access::kReadStatus) {
    // A real chip's speed is its own, and with it the moment at which its address counter moves.
    const Chip& chip = chips_[chip_];
    const bool has_ready_bits =
        !first_half_ && (strobe.known & chip.ready_bits()) == chip.ready_bits();
    const bool ready = has_ready_bits && chip.says_ready(strobe.db);
    if (ready) chips_.believe_ready(strobe.chips, strobe.end);
    compared &= ready ? ~chip.ready_bits() : 0;
  }
  if (compared == 0) return;
  ledger_.require(Rule::kReadMismatch, ((strobe.db ^ model.byte) & compared) == 0, strobe.end, [&] {
    const int shift = four_bit() ? 4 : 0;
    return Complaint{fmt::format("{} gave 0x{:X} where the model gives 0x{:X}",
                                 name_of(strobe.access), (strobe.db & compared) >> shift,
                                 (model.byte & compared) >> shift)};
  });
}

Answer Sequencer::answer_on_pins(ReadRequest request, Time now) const {
  const Answer whole = chips_.answer(request, now, reset_.in_reset());
  if (!four_bit()) return whole;
  const int shift = first_half_ ? 4 : 0;
  return {static_cast<std::uint8_t>(whole.byte << shift & kDbHighPins),
          static_cast<std::uint8_t>(whole.defined << shift & kDbHighPins)};
}

Drive Sequencer::answer(ReadRequest request, Time now) const {
  const bool high_only = four_bit() || setup_.wiring.four_wires();
  return {static_cast<std::uint8_t>(high_only ? kDbHighPins : kDbPins),
          answer_on_pins(request, now).byte, true, false,
          request.access == Access::kReadStatus ? chips_.next_status_change(now) : Time::never()};
}

void Sequencer::begin_in_reset(Time now) {
  set_reset(true, now);
  reset_.found_low();
}

void Sequencer::set_reset(bool low, Time now) {
  if (!low) {
    reset_.rose(now);
    return;
  }
  take_held();
  reset_.fell(now);
  chips_.reset(now);
  first_half_.reset();
  first_half_unseen_ = false;
  interface_chosen_ = false;
}

}  // namespace lcdcheck
