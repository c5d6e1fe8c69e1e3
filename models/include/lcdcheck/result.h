#pragma once

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lcdcheck/rule.h"
#include "lcdcheck/time.h"

namespace lcdcheck {

enum class Severity { kError, kWarning };

enum class Status {
  kPass,
  kFail,
  kWarn,
  kWaived,     ///< Violated, but only where that was waived or expected.
  kUncertain,  ///< A recording cannot tell, as when its sample rate is too low.
  kUnchecked,  ///< There was nothing to measure.
};

/// How one rule fared over the whole run.
struct RuleResult {
  Rule rule{};
  Severity severity{};
  Status status = Status::kUnchecked;
  std::uint64_t checks = 0;
  std::uint64_t violations = 0;    ///< Waived ones too.
  std::optional<Time> limit{};     ///< Of the check with the least slack.
  std::optional<Time> measured{};  ///< Of the check with the least slack.
};

/// One violation.
struct Finding {
  Rule rule{};
  Severity severity{};
  Time time{};
  std::optional<Time> limit{};
  std::optional<Time> measured{};
  std::string message{};   ///< "E was high for 360 ns, and the module needs 450 ns"
  std::string transfer{};  ///< "writing instruction 0x01 (clear display)", or empty.
  std::string help{};      ///< What to change.
  std::string source{};    ///< Where the limit comes from, or empty.
  bool waived = false;
};

/// The glass, after shift, scroll and display-off.
struct Screen {
  bool on = false;
  std::vector<std::string> text{};  ///< UTF-8, a string for each row. None on a KS0108.
  std::vector<std::string> dots{};  ///< A string for each row: '#' is lit and '.' is not.
};

/// What the reports draw from. Opaque to users.
struct Evidence;

/// Everything that a check found.
struct Result {
  std::string lcd{};                ///< The profile's name.
  std::uint64_t transfers = 0;      ///< Strobes, or bytes on a serial bus.
  std::vector<RuleResult> rules{};  ///< Every rule that applies to the module.
  std::vector<Finding> findings{};  ///< The first few of each rule, in time order.
  Screen screen{};
  std::shared_ptr<const Evidence> evidence{};

  /// Whether no rule has the status kFail.
  bool passed() const;

  /// Throws Error if the rule does not apply to this module.
  const RuleResult& operator[](Rule rule) const;
};

/// Prints the word that report.json uses.
std::ostream& operator<<(std::ostream& stream, Severity severity);
std::ostream& operator<<(std::ostream& stream, Status status);

/// Prints the rule, the time and the message on one line.
std::ostream& operator<<(std::ostream& stream, const Finding& finding);

}  // namespace lcdcheck
