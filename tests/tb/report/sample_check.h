#pragma once

#include <string>
#include <vector>

#include "models/core/observer.h"
#include "models/module/setup.h"
#include "tb/report/report.h"

namespace lcdcheck {

/// Text that would break out of a terminal, a CI log, XML or HTML.
inline const std::string kHostileText = "<script>]]>\x1B[31m\n::error::x ##[error]\"&\xFF";

/// A master that starts a 16x2 HD44780 as its sheet says, with eight instructions 5 ms apart, and
/// writes `text`. As it stands it meets every limit of the SDEC sheet on a 50 MHz clock.
struct SampleCheck {
  SampleCheck();

  Time start = 20_ms;   ///< The first rise of E.
  Time lead = 100_ns;   ///< From RS and DB to the rise of E.
  Time pulse = 460_ns;  ///< E high.
  Time pitch = 50_us;   ///< From one letter to the next.
  std::string text = "Hi";
  CheckSetup setup;

  Report run(Observer* observer = nullptr) const;

  /// Runs it and writes the reports, after `amend` has had its way with them.
  void write(const std::string& folder, const std::vector<std::string>& formats = {},
             void (*amend)(Report&) = nullptr) const;
};

/// 360 ns of E, and RS that changes as E rises.
SampleCheck faulty_check();

/// Puts kHostileText wherever a user's text can go.
void make_hostile(Report& report);

/// Cuts the run short.
void make_aborted(Report& report);

}  // namespace lcdcheck
