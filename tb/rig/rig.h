#pragma once

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "models/module/module.h"
#include "tb/rig/host.h"
#include "tb/rig/repetition.h"

namespace lcdcheck {

/// How long a run is to last.
struct RunLength {
  std::optional<Time> duration{};    ///< Without one, until there is nothing more to see.
  std::optional<Time> last_input{};  ///< When an input of the design is last changed.
  std::vector<Frequency> clocks{};
  /// Set for a trial, which is over once this holds.
  std::function<bool(Time now, RunningDesign& design)> has_seen_enough{};
};

/// One check of one module. A simulator, the plug-in and a recording are each a way of feeding it.
/// Time must not go back from one call to the next.
class Rig {
 public:
  /// `observer` may be null. Throws Error for settings that do not suit the module.
  Rig(const CheckSetup& setup, Observer* observer, RunLength length = {});

  const Wiring& wiring() const { return wiring_; }
  const RunLength& length() const { return length_; }
  /// When the run ends at the latest.
  Time end() const;

  /// No run comes to rest while `host` is at work. It must last as long as the run.
  void attach(Host& host) { host_ = &host; }
  /// Null if there is none.
  Host* host() const { return host_; }

  /// Gives the pins as they would be without the module, which then adds its own drive to DB.
  /// Returns that drive. The front need not call at its `until`, if the master cannot look then.
  Drive step(Time now, Pins master);

  /// Instead of step(), for a front that has the resolved bus: a recording, or the SystemC kernel.
  Module& module() { return module_; }

  /// When is_over() is next worth asking. A front that can end the run must stop there.
  Time next_look() const { return next_look_; }
  bool is_over(Time now, RunningDesign& design);
  /// Has `listener` called at each look, before the run is judged to be over or not.
  void on_look(std::function<void(Time now)> listener) { on_look_ = std::move(listener); }
  /// Ends the run for `cause`, unless it has yet to reach a verdict. Tells whether it did.
  bool end_early(const std::string& cause);
  /// Why the run is over: "the time given with --for had passed".
  const std::string& ending() const { return ending_; }
  /// What the user should know about the screen, once the run has ended at `end`.
  std::vector<std::string> notes(Time end);

  /// For a rule whose violations the front cannot always see. It can then fail, but not pass.
  void withhold_pass(Rule rule) { unseen_.push_back(rule); }

  std::uint64_t transfers_before(Time now);
  std::size_t findings_before(Time now);
  Result result(Time end);

 private:
  std::optional<Time> last_input(Time now) const;
  std::string reason_to_end(Time now, RunningDesign& design);
  void end_for(const std::string& reason);
  void catch_up(Time now);
  void answer(Time now);
  Pins resolved() const;

  Module module_;
  Wiring wiring_;
  Pins master_;
  Drive drive_;
  RunLength length_;
  Host* host_ = nullptr;
  Time next_look_;
  std::function<void(Time now)> on_look_;
  std::optional<Time> rest_;  ///< The screen's first, in an open-ended run.
  Repetition repetition_;
  std::string ending_;
  std::vector<Rule> unseen_;
};

}  // namespace lcdcheck
