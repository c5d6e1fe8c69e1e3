#pragma once

#include <vector>

#include "models/core/observer.h"

namespace lcdcheck {

/// Passes all that it hears on to any number of observers.
struct Broadcast final : Observer {
  std::vector<Observer*> audience;

  void on_start(const Wiring& wiring) override {
    for (Observer* observer : audience) observer->on_start(wiring);
  }
  void on_snapshot(const Snapshot& snapshot) override {
    for (Observer* observer : audience) observer->on_snapshot(snapshot);
  }
  void on_transfer(const Transfer& transfer) override {
    for (Observer* observer : audience) observer->on_transfer(transfer);
  }
  void on_violation(Time time, Rule rule) override {
    for (Observer* observer : audience) observer->on_violation(time, rule);
  }
  void on_host(Time time, std::string_view access) override {
    for (Observer* observer : audience) observer->on_host(time, access);
  }
};

}  // namespace lcdcheck
