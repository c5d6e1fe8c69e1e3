#pragma once

#include <cstdint>
#include <functional>
#include <utility>

#include "lcdcheck/data_bus.h"
#include "models/core/pins.h"

namespace lcdcheck {

/// One device's connection to a DataBus, in bytes instead of the kernel's slow logic vectors.
class BusTap {
 public:
  explicit BusTap(DataBus& bus) : bus_(&bus) {}

  /// Drives `pins` with `byte` and lets go of the rest. `owner` tells the drivers apart.
  void drive_as_master(const void* owner, std::uint8_t pins, std::uint8_t byte) const {
    bus_->set({owner, pins, byte, 0, false});
  }

  /// The same for read data, which is X until it is `valid`.
  void drive_as_module(const void* owner, std::uint8_t pins, std::uint8_t byte, bool valid) const {
    bus_->set({owner, pins, byte, valid ? std::uint8_t{0} : pins, true});
  }

  /// The resolved levels of DB7-0.
  Pins levels() const {
    const DataBus::Levels& now = bus_->current_;
    return {PinSet{now.high} | now.unknown, (~PinSet{now.driven} & kDbPins) | now.unknown};
  }

  /// The pins that have another driver than the one that drives `own`.
  std::uint8_t driven_beside(std::uint8_t own) const {
    return bus_->current_.contended | (bus_->current_.driven & ~own);
  }

  /// What a two-state master reads: Z as 1, and X as the complement of the module's data.
  std::uint8_t two_state() const { return bus_->current_.two_state; }

  /// Notified when a level changes, or the set of drivers does.
  const sc_core::sc_event& changed() const { return bus_->changed_; }

  /// Tells `listener` each coming two_state() before the update phase, so that a signal which it
  /// writes changes in the same delta cycle as the bus.
  void preview(std::function<void(std::uint8_t)> listener) const {
    bus_->preview_ = std::move(listener);
  }

 private:
  DataBus* bus_;
};

/// The DB pin that bit 0 of a master's data port is wired to. Throws Error unless `width` is 4
/// or 8.
int first_pin_of(int width);

}  // namespace lcdcheck
