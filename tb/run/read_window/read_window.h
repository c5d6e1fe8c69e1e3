#pragma once

#include <cstdint>
#include <optional>

#include "tb/run/read_window/conduct.h"
#include "tb/run/trials/rerun.h"
#include "tb/run/trials/standby.h"

namespace lcdcheck {

/// The check of `read-window`. It runs the start of the traffic twice more, with other levels on DB
/// outside the valid time of read data, and compares what the master does.
class ReadWindow {
 public:
  /// All three must outlive this.
  ReadWindow(const Rerun& rerun, const CheckSetup& setup, Standby& standby);

  /// At each look at the first run, which has made so many `reads`. Once their extent is known, the
  /// second runs go on beside it.
  void follow(Time now, std::uint64_t reads);

  /// Adds the check to `module`, whose result so far is `result`. False if it could not be made.
  bool check(const Result& result, Module& module) const;

 private:
  std::string serve(const std::string& request) const;
  bool can_be_checked() const;
  Time span_within(Time until) const;
  std::optional<Conduct> conduct_of(const std::string& request) const;
  bool is_surely_unmoved(Time until) const;
  Ledger::Entry violation(const Conduct& right, Time difference) const;

  const Rerun& rerun_;
  const CheckSetup& setup_;
  Standby::Task task_;

  std::uint64_t reads_ = 0;
  std::optional<Time> has_read_by_;
  std::optional<Time> begun_until_;  ///< Of the runs that were begun ahead of check().
};

}  // namespace lcdcheck
