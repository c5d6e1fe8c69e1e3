#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/core/observer.h"
#include "waves/write/bus_signals.h"

namespace lcdcheck {

/// Streams the pins, and what the module made of them, as a VCD in picoseconds.
///
/// Every identifier code is one character, and every change has a line of its own.
class VcdWriter : public Observer {
 public:
  explicit VcdWriter(std::ostream& out) : out_(out) {}

  void on_start(const Wiring& wiring) override;
  void on_snapshot(const Snapshot& snapshot) override;
  void on_transfer(const Transfer& transfer) override;
  void on_violation(Time time, Rule rule) override;
  void on_host(Time time, std::string_view access) override;

  /// Ends the dump at `end`, and hands the rest to the stream.
  void finish(Time end);

 private:
  void declare(const BusSignal& signal, char code);
  void advance_to(Time time);
  void put_pins(Pins pins, PinSet changed);
  void put_text(const BusSignal& signal, char code, std::string_view text);
  void put_violations(bool pins_changed);
  void put_code(char code);
  std::string_view driver_of(const Snapshot& snapshot) const;

  std::ostream& out_;
  std::string text_;  ///< Not yet handed to the stream.
  Wiring wiring_;
  std::vector<PinSignal> pins_;

  std::optional<Time> stamped_;
  std::optional<Snapshot> shown_;
  std::optional<Transfer> shown_transfer_;
  std::string violations_;  ///< Those of `violations_time_`, while their lane shows them.
  Time violations_time_;
  bool violations_pending_ = false;
  bool host_shown_ = false;
};

}  // namespace lcdcheck
