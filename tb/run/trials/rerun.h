#pragma once

#include <optional>
#include <string>

#include "tb/run/routes.h"

namespace lcdcheck {

/// Runs a design once more, with something changed. All that it is given must outlive it.
class Rerun {
 public:
  /// `program` is the host's, or null.
  Rerun(const Job& job, const RunOptions& options, const CheckSetup& setup, Prepared& prepared,
        Program* program)
      : job_(job), options_(options), setup_(setup), prepared_(prepared), program_(program) {}

  struct Plan {
    std::optional<Time> duration{};
    decltype(RunLength::has_seen_enough) has_seen_enough{};
    Observer* observer = nullptr;
    Module::DriveFilter filter{};
    std::optional<StimulusOptions> stimulus{};
    const Probes* probes = nullptr;
    bool only_observed = false;  ///< See CheckSetup. It needs a duration.
  };

  struct Outcome {
    Result result;
    std::string printed{};  ///< DesignOutput::log(), if there were probes.
  };

  /// Only in a Standby's copy, from before the first run. Throws Error.
  Outcome run(const Plan& plan) const;

  /// False if a run may write files or call the user's C. One that was cut short could then spoil
  /// what the first has left, or go otherwise for no reason that lcdcheck gave it.
  bool leaves_no_trace() const;

  const Prepared& prepared() const { return prepared_; }

 private:
  Result simulate(Prepared& prepared, const Plan& plan) const;

  const Job& job_;
  const RunOptions& options_;
  const CheckSetup& setup_;
  Prepared& prepared_;
  Program* program_;
};

}  // namespace lcdcheck
