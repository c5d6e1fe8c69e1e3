#include "models/systemc/module_shell.h"

#include "models/systemc/drive_changes.h"

namespace lcdcheck {
namespace {

// How long a master's release of a plain sc_signal_rv may trail its strobe within one timestamp.
constexpr int kMostDeltasToRelease = 8;

}  // namespace

Wiring Channels::wiring() const {
  Wiring wiring;
  for (const auto& [pin, signal] : pins) wiring.connected |= set_of(pin);
  if (db != nullptr) {
    wiring.connected |= db_pins | set_of(Pin::kDbOe);
    if ((db_pins & kDbLowPins) != 0) wiring.connected |= set_of(Pin::kDbOeLow);
  }
  return wiring;
}

ModuleShell::ModuleShell(const CheckSetup& setup, Channels channels, Observer* observer)
    : module_(setup, observer), channels_(std::move(channels)) {
  sc_core::sc_spawn_options options;
  options.spawn_method();
  options.set_sensitivity(&wake_);
  for (const auto& [pin, signal] : channels_.pins) {
    options.set_sensitivity(&signal->value_changed_event());
  }
  if (auto* bus = dynamic_cast<DataBus*>(channels_.db)) {
    options.set_sensitivity(&tap_.emplace(*bus).changed());
  } else if (channels_.db != nullptr) {
    options.set_sensitivity(&channels_.db->value_changed_event());
  }
  process_ = sc_core::sc_spawn([this] { react(); }, sc_core::sc_gen_unique_name("lcd"), &options);
}

// Unlike disable(), this also withdraws an activation that is already due.
ModuleShell::~ModuleShell() { process_.suspend(); }

Time ModuleShell::now() const { return kernel_now() - origin_; }

void ModuleShell::react() {
  const Time time = now();
  const Pins pins = sample();
  module_.set_pins(time, pins);
  if (channels_.sda_line != nullptr) answer_on_sda(time, pins);
  if (channels_.db == nullptr) return;

  Drive drive = module_.drive(time);
  drive.pins &= channels_.db_pins;
  if (must_wait_for(drive)) {
    ++deltas_waited_;
    alarm_ = Time::never();
    wake_.notify(sc_core::SC_ZERO_TIME);
    return;
  }
  deltas_waited_ = 0;
  put(drive);
  if (drive.until != alarm_) {
    alarm_ = drive.until;
    wake_.cancel();
    if (alarm_ != Time::never()) wake_.notify(to_kernel(alarm_ - time));
  }
}

void ModuleShell::answer_on_sda(Time time, Pins pins) {
  channels_.sda_line->write(!module_.drive(time).pulls_sda && !pins.is_low(Pin::kSda));
}

Pins ModuleShell::sample() {
  Pins pins;
  for (const auto& [pin, signal] : channels_.pins) pins.set(pin, signal->read());
  if (channels_.db == nullptr) return pins;

  std::uint8_t others = 0;
  if (tap_) {
    pins.copy(channels_.db_pins, tap_->levels());
    others = tap_->driven_beside(driving_.pins);
  } else {
    const sc_dt::sc_lv<8>& db = channels_.db->read();
    pins.copy(channels_.db_pins, {db.get_word(0), db.get_cword(0)});
    others = infer_other_drivers(pins);
  }
  pins.set(Pin::kDbOe, (others & channels_.db_pins & kDbHighPins) != 0);
  pins.set(Pin::kDbOeLow, (others & channels_.db_pins & kDbLowPins) != 0);
  return pins;
}

// A plain resolved signal shows another driver on a pin that the module leaves alone, or by an X
// in valid read data. The module's own X hides it, so what was last known stands.
std::uint8_t ModuleShell::infer_other_drivers(Pins db) {
  const PinSet beneath = driving_.valid ? db.indeterminate : inferred_drivers_;
  inferred_drivers_ = (beneath & driving_.pins) | (~db.floating() & ~PinSet{driving_.pins});
  return inferred_drivers_;
}

bool ModuleShell::must_wait_for(const Drive& drive) const {
  if (takes_data_away(driving_, drive)) return deltas_waited_ == 0;

  const bool would_hide_a_release =
      !tap_ && driving_.pins == 0 && (drive.pins & inferred_drivers_) != 0;
  return would_hide_a_release && deltas_waited_ < kMostDeltasToRelease;
}

void ModuleShell::put(const Drive& drive) {
  const bool same = looks_the_same(driving_, drive);
  driving_ = drive;
  if (same) return;
  if (tap_) {
    tap_->drive_as_module(this, drive.pins, drive.byte, drive.valid);
    return;
  }
  sc_dt::sc_lv<8> value;
  value.set_word(0, drive.valid ? drive.byte & drive.pins : drive.pins);
  value.set_cword(0, drive.valid ? kDbPins & ~PinSet{drive.pins} : kDbPins);
  channels_.db->write(value);
}

}  // namespace lcdcheck
