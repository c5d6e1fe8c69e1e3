#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "lcdcheck/result.h"
#include "models/bus/read_driver.h"
#include "models/core/observer.h"
#include "models/core/pins.h"
#include "models/module/setup.h"

namespace lcdcheck {

/// An LCD module with its checkers: pin levels in, findings and a screen out.
///
/// Co-simulation and trace replay both run this, so they cannot disagree.
class Module {
 public:
  /// Throws Error for settings that do not suit the chip. `observer` may be null.
  explicit Module(CheckSetup setup, Observer* observer = nullptr);
  ~Module();

  /// Gives the level of every pin, with DB as the resolved bus. Time must not go back.
  ///
  /// Calls with one timestamp are one event, in which the last counts. The first event is the
  /// state in which the bus is found; nothing in it is an edge.
  void set_pins(Time now, Pins pins);

  /// What the module drives at `now`, given the pins so far.
  Drive drive(Time now);

  /// Gives what is driven in place of the module's own `drive`, with the pins as they then are.
  using DriveFilter = std::function<Drive(Time now, Pins pins, Drive drive)>;
  void filter_drive(DriveFilter filter);

  /// Counts a check that was made outside the module. `violation` is none if it held.
  void add_check(Rule rule, const std::optional<Ledger::Entry>& violation);

  /// Whether the screen has been lit, and has shown nothing new for 500 ms or four times the
  /// longest gap between writes. Meant to be asked every few milliseconds.
  bool has_settled(Time now);

  /// Has the result show and judge the screen as it is now, whatever comes later.
  void keep_screen(Time now);
  bool has_left_kept_screen() const;

  /// Whether the master seems to be part of the way through a picture.
  bool is_being_drawn(Time now);

  /// Has `no-activity` ask for display data, and not for just any write.
  void demand_display_data();

  /// When a pin last changed, before `now`.
  Time last_change_before(Time now);

  /// Whether a pin of Wiring::only_watched has been other than high.
  bool saw_watched_pin_low() const;

  /// Whether SDA was high, and not Z, while a PCF8574 pulled it low.
  bool saw_sda_high_against_pull() const;

  /// Whether bytes come in halves. None if a start-up that changes that may be under way.
  std::optional<bool> four_bit(Time now);

  /// A recording has missed what came after the last pins. The next are a state in which the bus is
  /// found, as the first were. With `guessed`, `joining` may be wrong.
  void rejoin(Midstream joining, bool guessed);

  /// How many transfers the timestamps before `now` have made.
  std::uint64_t transfers_before(Time now);
  /// The same for the events that are complete. It only reads.
  std::uint64_t transfers_so_far() const;

  /// How many of the transfers before `now` were reads.
  std::uint64_t reads_before(Time now);

  /// How many findings they have made. The observer has then heard of all before `now`.
  std::size_t findings_before(Time now);

  /// For a master that was stopped part of the way: what it has yet to draw is not held against it.
  void leave_screen_unjudged();

  /// Judges the run as if it ended at `now`. The run may go on afterwards, but what
  /// comes next is a new event even if its timestamp is `now`.
  Result result(Time now);

 private:
  class Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace lcdcheck
