#pragma once

#include <string>
#include <vector>

#include "tb/options/check.h"
#include "tb/rig/rig.h"

namespace lcdcheck {

/// One module in a user's simulation: a rig, and the outputs that its OPTIONS ask for.
class Instance {
 public:
  /// As lcdcheck_open has them. Throws Error.
  Instance(std::string name, const std::string& chip, int db_width, const std::string& options);

  const std::string& name() const { return name_; }
  /// Of the last step.
  Time now() const { return now_; }
  const Drive& drive() const { return drive_; }

  /// Throws Error if time goes back.
  void step(Time now, Pins master);

  /// Prints the report and writes its files. `mishap` says what cut the simulation short, if
  /// anything did. Throws Error.
  ExitStatus close(Time now, const std::string& mishap);

 private:
  Pins with_usual_levels(Pins master);

  std::string name_;
  Check check_;
  Rig rig_;
  Time now_;
  Drive drive_;
  PinSet open_;  ///< The optional pins that have floated so far.
  std::vector<std::string> notes_;
};

}  // namespace lcdcheck
