#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tb/rig/rig.h"

namespace lcdcheck {

/// Plays a recording's events to a module. Where it joins a bus that is under way, midstream or
/// after a gap, it first holds some back to see how bytes are sent.
class Player {
 public:
  /// `observer` may be null. What it decides of the bus goes to `notes`.
  Player(CheckSetup setup, Observer* observer, std::vector<std::string>& notes);

  void play(const PinEvent& event);
  /// What came between the last event and the next was not recorded.
  void skip_gap();

  Result result(Time end);
  Module& module();

 private:
  void join();
  void rejoin();

  CheckSetup setup_;
  Observer* observer_;
  std::vector<std::string>& notes_;
  std::optional<Rig> rig_;
  bool holding_ = false;
  std::vector<PinEvent> held_;
  bool noted_a_guess_ = false;
};

}  // namespace lcdcheck
