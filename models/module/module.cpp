#include "models/module/module.h"

#include <utility>

#include "models/module/stages.h"

namespace lcdcheck {

Module::Module(CheckSetup setup, Observer* observer)
    : parts_(std::make_unique<Parts>(std::move(setup), observer)) {}

Module::~Module() = default;

void Module::set_pins(Time now, Pins pins) { parts_->set_pins(now, pins); }

Drive Module::drive(Time now) {
  Parts& parts = *parts_;
  const Drive own = parts.drive(now);
  if (!parts.filter_) return own;
  return parts.filter_(now, parts.pending_ ? parts.as_wired(parts.pending_->pins) : parts.pins_,
                       own);
}

void Module::filter_drive(DriveFilter filter) { parts_->filter_ = std::move(filter); }

void Module::add_check(Rule rule, const std::optional<Ledger::Entry>& violation) {
  parts_->outside_checks_.emplace_back(rule, violation);
}

bool Module::has_settled(Time now) { return parts_->at(now).watch_.has_settled(now); }
void Module::keep_screen(Time now) { parts_->at(now).watch_.keep_view(now); }
bool Module::has_left_kept_screen() const { return parts_->watch_.differs_from_kept(); }
bool Module::is_being_drawn(Time now) { return parts_->at(now).watch_.is_being_drawn(now); }
void Module::demand_display_data() { parts_->demands_display_data_ = true; }
Time Module::last_change_before(Time now) { return parts_->at(now).now_; }
bool Module::saw_watched_pin_low() const { return parts_->watched_pin_was_low_; }

bool Module::saw_sda_high_against_pull() const {
  return parts_->backpack_ && parts_->backpack_->was_opposed();
}

std::optional<bool> Module::four_bit(Time now) {
  const Parts& parts = parts_->at(now);
  if (!parts.sequencer_.four_bit() && !parts.chips_.drawn_on()) return std::nullopt;
  return parts.sequencer_.four_bit();
}

void Module::rejoin(Midstream joining, bool guessed) { parts_->rejoin(joining, guessed); }
std::uint64_t Module::transfers_before(Time now) { return parts_->at(now).strobes(); }
std::uint64_t Module::transfers_so_far() const { return parts_->strobes(); }

std::uint64_t Module::reads_before(Time now) {
  const Parts& parts = parts_->at(now);
  return parts.strobes() - parts.writes();
}

std::size_t Module::findings_before(Time now) {
  Parts& parts = parts_->at(now);
  if (parts.begun_) parts.show_changes_before(now);
  return parts.ledger_.entries().size();
}

void Module::leave_screen_unjudged() { parts_->judges_screen_ = false; }
Result Module::result(Time now) { return parts_->result(now); }

}  // namespace lcdcheck
