#pragma once

#include <string_view>

#include "lcdcheck/rule.h"
#include "models/core/pins.h"
#include "models/core/transfer.h"

namespace lcdcheck {

/// A module at one moment, as a waveform shows it.
struct Snapshot {
  Time time{};
  Pins pins{};  ///< DB is the resolved bus. kDbOe covers every DB pin that is in use.
  bool module_drives = false;
  bool busy = false;
  unsigned address = 0;  ///< The address counter of the chip that was accessed last.
};

/// Follows a check as it runs, for outputs too long to keep in memory.
///
/// Time never goes back from one call to the next. At one timestamp, the violations and the
/// transfer come before the snapshot.
class Observer {
 public:
  virtual ~Observer() = default;

  /// Before any other call.
  virtual void on_start(const Wiring& /*wiring*/) {}
  /// Whenever something in a snapshot may have changed.
  virtual void on_snapshot(const Snapshot& /*snapshot*/) {}
  /// At `transfer.end`.
  virtual void on_transfer(const Transfer& /*transfer*/) {}
  /// For every violation on the bus, waived or not. Not for what is judged at the run's end.
  virtual void on_violation(Time /*time*/, Rule /*rule*/) {}
  /// What the processor is doing, or did last. Only with Wiring::with_host.
  virtual void on_host(Time /*time*/, std::string_view /*access*/) {}
};

}  // namespace lcdcheck
