#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "models/bus/backpack/backpack.h"
#include "models/bus/bus.h"
#include "models/module/logbook.h"
#include "models/module/lost_strobe.h"
#include "models/module/module.h"
#include "models/module/opening.h"
#include "models/module/pin_history.h"
#include "models/module/screen_watch.h"
#include "models/module/sequencer.h"
#include "models/module/supply.h"

namespace lcdcheck {

/// The stages, joined up. It hears of violations itself, to pass them on in time order.
class Module::Parts final : public Observer {
 public:
  Parts(CheckSetup setup, Observer* observer);

  void set_pins(Time now, Pins pins) {
    commit_before(now);
    pending_ = {now, pins};
  }

  Drive drive(Time now);
  void rejoin(Midstream joining, bool guessed);
  Result result(Time now);

  void on_violation(Time /*time*/, Rule rule) override { observer_->on_violation(now_, rule); }

 private:
  friend class Module;

  /// With all the timestamps before `now` applied.
  Parts& at(Time now) {
    commit_before(now);
    return *this;
  }
  bool powered() const { return pins_.is_high(Pin::kPower); }
  void commit_before(Time now) {
    if (pending_ && pending_->time < now) commit();
  }
  std::uint64_t strobes() const { return sequencer_.strobes() + second_.strobes(); }
  std::uint64_t writes() const { return sequencer_.writes() + second_.writes(); }
  const Sequencer& sequencer_of(ReadRequest read) const {
    return read.chips == 2 && setup_.profile.is_twin() ? second_ : sequencer_;
  }
  void commit();
  void gather_evidence(Pins given);
  Drive drive_after(Pins pins, Time now) const;
  Pins pass_backpack(Pins lines);
  Drive backpacks_drive() const;
  Drive sampled(Time now);
  void begin(Pins pins);
  void switch_supply(Pins pins);
  void restart_chips();
  void apply(Pins pins);
  void apply_controls(Pins pins);
  Pins as_wired(Pins pins) const;
  void look_at_glass();
  void transferred(const Transfer& transfer);
  void show(Time time);
  void show_changes_before(Time time);

  // In verdict.cpp, with result().
  void judge_activity(Time end, Ledger& ledger) const;
  void judge_screen(const ScreenWatch::View& view, Ledger& ledger) const;
  void add_evidence(Evidence& evidence, const ScreenWatch::View& view, Time end);

  Drive answer_to(ReadRequest read, Time now) const {
    return read ? sequencer_of(read).answer(read, now) : Drive{};
  }
  /// What the read in progress, if any, has on the pins in the last instant before `now`.
  Drive answer_before(Time now) const { return answer_to(read_, now - 1_ps); }

  CheckSetup setup_;  ///< How the module starts changes with each power-on, and after each gap.
  Observer* const observer_;
  Ledger ledger_;
  ChipBank chips_;
  Logbook logbook_;
  ScreenWatch watch_;
  OpeningRecorder recorder_;
  PinHistory history_;  ///< Until there is display data.
  Sequencer sequencer_;
  Sequencer second_;  ///< Idle, but for the lower half of a 40x4.
  Supply supply_;
  std::unique_ptr<Backpack> backpack_;  ///< Null if there is none.
  std::unique_ptr<Bus> bus_;            ///< Once begun.
  ReadDriver driver_;
  LostStrobe lost_strobe_;

  std::optional<PinEvent> pending_;  ///< More changes may come at its timestamp.
  bool begun_ = false;
  Time now_;
  Pins given_;  ///< As wired. With what a backpack makes of them, they are `pins_`.
  Pins pins_;
  ReadRequest read_;
  Time shown_;
  bool demands_display_data_ = false;
  bool judges_screen_ = true;
  bool watched_pin_was_low_ = false;
  DriveFilter filter_;
  std::vector<std::pair<Rule, std::optional<Ledger::Entry>>> outside_checks_;
};

}  // namespace lcdcheck
