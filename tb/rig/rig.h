#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/module/module.h"

namespace lcdcheck {

/// How long a run is to last.
struct RunLength {
  std::optional<Time> duration{};    ///< Without one, until there is nothing more to see.
  std::optional<Time> last_input{};  ///< When an input of the design is last changed.
};

/// One check of one module. A simulator, the plug-in and a recording are each a way of feeding it.
/// Time must not go back from one call to the next.
class Rig {
 public:
  /// `observer` may be null. Throws Error for settings that do not suit the module.
  Rig(const CheckSetup& setup, Observer* observer, RunLength length = {});

  const Wiring& wiring() const { return wiring_; }

  /// Gives the pins as they would be without the module, which then adds its own drive to DB.
  /// Returns that drive. The front need not call at its `until`, if the master cannot look then.
  Drive step(Time now, Pins master);

  /// Instead of step(), for a front that has the resolved bus: a recording, or the SystemC kernel.
  Module& module() { return module_; }

  /// When is_over() is next worth asking. A front that can end the run must stop there.
  Time next_look() const { return next_look_; }
  bool is_over(Time now);
  /// Why the run is over: "the time given with --for had passed".
  std::string ending() const;

  /// For a rule whose violations the front cannot always see. It can then fail, but not pass.
  void withhold_pass(Rule rule) { unseen_.push_back(rule); }

  std::uint64_t transfers_before(Time now);
  Result result(Time end);

 private:
  Time end() const;
  void catch_up(Time now);
  void answer(Time now);
  Pins resolved() const;

  Module module_;
  Wiring wiring_;
  Pins master_;
  Drive drive_;
  RunLength length_;
  Time next_look_;
  bool settled_ = false;
  std::vector<Rule> unseen_;
};

}  // namespace lcdcheck
