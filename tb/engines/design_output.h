#pragma once

#include <cstdint>
#include <deque>
#include <iosfwd>
#include <string>
#include <string_view>

#include "tb/project/source_names.h"

namespace lcdcheck {

/// What a design prints with $display and its kin, or a host with printf, as inert text. So that it
/// cannot bury the report, only the first lines are shown as they come, and the last at the end.
class DesignOutput {
 public:
  /// Each line is shown after the name of its `speaker`.
  DesignOutput(std::ostream& terminal, const SourceNames& names, const std::string& speaker)
      : terminal_(terminal), names_(names), speaker_(speaker), prefix_(speaker + ": ") {}

  void write(std::string_view text);
  void finish();

  const std::string& speaker() const { return speaker_; }
  std::uint64_t lines() const { return lines_; }
  bool all_shown() const;

  /// Every line, or the first few megabytes and then the last lines.
  const std::string& log() const { return log_; }

 private:
  void end_line();

  std::ostream& terminal_;
  const SourceNames& names_;
  std::string speaker_;
  std::string prefix_;
  std::string line_;
  std::uint64_t lines_ = 0;
  std::deque<std::string> last_lines_;
  std::string log_;
};

}  // namespace lcdcheck
