#include "models/module/stages.h"

#include <algorithm>
#include <array>

#include "models/module/bus_choice.h"
#include "models/module/validation.h"

namespace lcdcheck {
namespace {

constexpr PinSet kHighWhenAbsent = on_any_bus(&BusInfo::high_when_absent) | set_of(Pin::kPower);

/// The levels of the pins that are not connected.
constexpr Pins kAbsentLevels{kHighWhenAbsent,
                             kAllPins & ~kHighWhenAbsent & ~on_any_bus(&BusInfo::low_when_absent)};

/// These rest on all that a chip has been sent.
constexpr std::array kRulesOfState = {
    Rule::kInitSequence, Rule::kStatusCheck,  Rule::kAddressRange, Rule::kUndefinedCommand,
    Rule::kStaleRead,    Rule::kReadMismatch, Rule::kDisplayOff};
/// These rest on which two nibbles make a byte.
constexpr std::array kRulesOfPairing = {Rule::kBusy, Rule::kNibbleOrder};
constexpr std::string_view kAfterAGap =
    "a gap in the recording hides the state of the chip; record without one to decide";

/// A read begins, ends and has its answer whatever DB does.
bool moves_a_control(Pins before, Pins after) {
  return (before.changes_to(after) & ~kDbPins & ~kDbEnablePins) != 0;
}

void follow_read(ReadDriver& driver, Time now, ReadRequest read, Drive held) {
  if (read && !driver.reading()) driver.start(now);
  if (!read && driver.reading()) driver.stop(now, held);
}

}  // namespace

Module::Parts::Parts(CheckSetup setup, Observer* observer)
    : setup_(validated(std::move(setup))),
      observer_(observer),
      ledger_(setup_.settings, setup_.sample_period, observer != nullptr ? this : nullptr),
      chips_(setup_),
      logbook_(chips_.first().instructions(), setup_.wiring, ledger_),
      watch_(setup_, chips_),
      recorder_(setup_, chips_),
      sequencer_(setup_, chips_, ledger_, [this](const Transfer& byte) { transferred(byte); }),
      second_(
          setup_, chips_, ledger_, [this](const Transfer& byte) { transferred(byte); },
          chips_.size() - 1),
      supply_(setup_.profile, ledger_),
      backpack_(make_backpack(setup_.wiring, {setup_.profile, ledger_, setup_.recorded,
                                              [this](Time now) { return sampled(now); }})),
      driver_(setup_.profile, setup_.bus()) {
  // The outputs of one write change together.
  if (backpack_) ledger_.trust_coincidence(info_of(BusKind::k6800).rules);
  if (observer_ != nullptr) observer_->on_start(setup_.wiring);
}

Drive Module::Parts::drive(Time now) {
  commit_before(now);
  if (backpack_) return backpacks_drive();
  const Pins pins = pending_ && begun_ && powered() ? as_wired(pending_->pins) : pins_;
  if (moves_a_control(pins_, pins)) return drive_after(pins, now);
  return driver_.at(now, answer_to(read_, now));
}

/// With `pins` that are not yet final.
Drive Module::Parts::drive_after(Pins pins, Time now) const {
  if (!pins.is_high(Pin::kPower)) return {};
  const ReadRequest read = bus_->read_with(pins);
  ReadDriver driver = driver_;
  follow_read(driver, now, read, read ? Drive{} : answer_before(now));
  Drive answer = answer_to(read, now);
  // The status shows a change of /RST once that is final.
  if (pins[Pin::kRstN] != pins_[Pin::kRstN]) answer.until = now + 1_ps;
  return driver.at(now, answer);
}

Pins Module::Parts::as_wired(Pins pins) const {
  Pins wired = kAbsentLevels;
  wired.copy(setup_.wiring.connected & ~set_of(Pin::kDbOeLow), pins);
  const bool drives_only_low_nibble = pins.is_high(Pin::kDbOeLow) && !pins.is_high(Pin::kDbOe);
  if (drives_only_low_nibble && setup_.wiring.has(Pin::kDbOe) && !setup_.wiring.four_wires() &&
      !sequencer_.four_bit()) {
    wired.set(Pin::kDbOe, true);
  }
  return wired;
}

void Module::Parts::commit() {
  const PinEvent event = *pending_;
  pending_.reset();
  const Pins given = as_wired(event.pins);
  watched_pin_was_low_ |=
      (setup_.wiring.only_watched & (~event.pins.high | event.pins.indeterminate)) != 0;
  if (begun_ && given == given_) return;
  if (begun_) show_changes_before(event.time);
  now_ = event.time;
  watch_.pass_time(now_);
  given_ = given;
  const Pins pins = backpack_ ? pass_backpack(given) : given;
  const std::size_t entries = backpack_ ? ledger_.entries().size() : 0;
  if (!std::exchange(begun_, true)) {
    if (!pins.is_high(Pin::kPower)) supply_.fell(std::nullopt);
    begin(pins);
  } else if (pins.is_high(Pin::kPower) != powered()) {
    switch_supply(pins);
  } else if (powered()) {
    apply(pins);
  } else {
    bus_->apply(now_, pins_, pins);
  }
  pins_ = pins;
  if (backpack_) reword_cures(ledger_, entries, *backpack_);
  if (!setup_.only_observed) gather_evidence(given);
  if (observer_ != nullptr) show(now_);
}

void Module::Parts::gather_evidence(Pins given) {
  lost_strobe_.on_event(now_, powered() ? pins_ : Pins{});
  logbook_.on_event({now_, pins_},
                    bus_->in_transfer() || sequencer_.mid_byte() || second_.mid_byte());
  if (recorder_.wants_events()) {
    recorder_.on_event({now_, given}, (given.unknown() & kDbPins) != 0 ? drive(now_) : Drive{});
  }
  if (!chips_.drawn_on()) history_.on_event({now_, pins_});
}

/// The backpack has the module's supply.
Pins Module::Parts::pass_backpack(Pins lines) {
  if (!begun_) return backpack_->begin(now_, lines, !setup_.midstream);
  const bool switched_on = lines.is_high(Pin::kPower) && !powered();
  return switched_on ? backpack_->begin(now_, lines, true) : backpack_->step(now_, lines);
}

Drive Module::Parts::backpacks_drive() const {
  Drive drive;
  drive.pulls_sda = powered() && backpack_->pulls_sda(pending_ ? pending_->pins : given_);
  return drive;
}

Drive Module::Parts::sampled(Time now) {
  if (!read_) return {};
  sequencer_.sample_at(now);
  second_.sample_at(now);
  return driver_.at(now, answer_to(read_, now));
}

void Module::Parts::begin(Pins pins) {
  const bool on = pins.is_high(Pin::kPower);
  bus_ = on ? make_bus(setup_, sequencer_, second_, ledger_)
            : make_bus(setup_, supply_, supply_, supply_.unheeded_checks());
  bus_->begin(pins);
  driver_ = ReadDriver(setup_.profile, setup_.bus());
  read_ = {};
  if (!on) return restart_chips();
  chips_.select_font(pins.is_high(Pin::kFs));
  if (pins.is_low(Pin::kRstN)) sequencer_.begin_in_reset(now_);
}

void Module::Parts::switch_supply(Pins pins) {
  if (powered()) {
    supply_.fell(now_);
    return begin(pins);
  }
  supply_.rose(now_);
  restart_chips();
  begin(pins);
  // A /RST that rises with the supply has made a pulse of no length.
  if (pins_.is_low(Pin::kRstN) && !pins.is_low(Pin::kRstN)) {
    sequencer_.begin_in_reset(now_);
    sequencer_.set_reset(false, now_);
  }
}

/// Has the module lose its state, and count from now as from power-on.
void Module::Parts::restart_chips() {
  setup_.settings.powered_for = Time() - now_;
  setup_.settings.mid_byte = setup_.power_on_unknown = false;
  setup_.midstream.reset();
  chips_.restart();
  sequencer_.restart();
  second_.restart();
  for (const Rule rule : kRulesOfState) ledger_.doubt(rule, "");
  for (const Rule rule : kRulesOfPairing) ledger_.doubt(rule, "");
  look_at_glass();
}

void Module::Parts::rejoin(Midstream joining, bool guessed) {
  if (pending_) commit();
  begun_ = false;
  lost_strobe_ = {};
  recorder_.on_gap();
  setup_.midstream = joining;
  // The start-up may lie in the gap.
  if (writes() == 0 || !powered() || joining.four_bit != sequencer_.four_bit()) {
    chips_.restart();
  }
  sequencer_.restart();
  second_.restart();
  // So may a status read that said ready.
  if (setup_.sample_period) chips_.believe_ready(0xFF, now_);
  for (const Rule rule : kRulesOfState) ledger_.doubt(rule, kAfterAGap);
  for (const Rule rule : kRulesOfPairing) ledger_.doubt(rule, guessed ? kAfterAGap : "");
}

void Module::Parts::apply(Pins pins) {
  // A read that ended since the last event is judged before the next one can begin.
  if (!driver_.drives(now_)) driver_.check_against(pins_[Pin::kDbOe], now_, ledger_);
  if (moves_a_control(pins_, pins)) return apply_controls(pins);
  bus_->apply(now_, pins_, pins);
  driver_.check_against(pins[Pin::kDbOe], now_, ledger_);
}

void Module::Parts::apply_controls(Pins pins) {
  const Drive held = answer_before(now_);
  bus_->apply(now_, pins_, pins);
  read_ = bus_->read_with(pins);
  follow_read(driver_, now_, read_, held);
  driver_.check_against(pins[Pin::kDbOe], now_, ledger_);

  if (const bool low = pins.is_low(Pin::kRstN); low != pins_.is_low(Pin::kRstN)) {
    sequencer_.set_reset(low, now_);
    bus_->reset();
    look_at_glass();
  }
  if (pins[Pin::kFs] != pins_[Pin::kFs]) chips_.select_font(pins.is_high(Pin::kFs));
}

void Module::Parts::look_at_glass() {
  if (!setup_.only_observed) watch_.look(now_);
}

void Module::Parts::transferred(const Transfer& transfer) {
  if (!setup_.only_observed) {
    logbook_.on_transfer(transfer);
    recorder_.on_transfer(transfer);
    if (!is_read(transfer.access)) watch_.on_write(transfer.end);
  }
  if (observer_ != nullptr) observer_->on_transfer(transfer);
}

void Module::Parts::show(Time time) {
  shown_ = time;
  observer_->on_snapshot(
      {time, pins_, driver_.drives(time), chips_.any_busy(time), chips_.address()});
}

/// Shows the module letting go of DB and becoming ready, which need no pin to change.
void Module::Parts::show_changes_before(Time time) {
  while (observer_ != nullptr) {
    Time next = chips_.next_status_change(shown_);
    if (driver_.release() > shown_) next = std::min(next, driver_.release());
    if (next >= time) return;
    show(next);
  }
}

}  // namespace lcdcheck
