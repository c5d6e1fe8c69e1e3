#pragma once

#include <filesystem>
#include <iosfwd>
#include <memory>
#include <string>
#include <vector>

#include "lcdcheck/result.h"

namespace lcdcheck {

class LcdModule;

/// Prints the report that the command line prints. If the bench has one clock, a Bridge's or an
/// sc_clock, cures are counted in its cycles.
std::ostream& operator<<(std::ostream& stream, const Result& result);

/// Writes the files of `--out` for one module.
///
///     lcdcheck::Reports reports(lcd, "out/greeting");
///     bridge.run_for(60_ms);
///     reports.write();
class Reports {
 public:
  /// Make it before the simulation starts, so that it can record the waveforms. It removes an
  /// earlier run's reports from `folder`.
  ///
  /// `formats` are of json, junit, html, png and waves; none means all. Throws Error.
  Reports(LcdModule& module, const std::filesystem::path& folder,
          const std::vector<std::string>& formats = {});
  ~Reports();

  /// Reports the run up to now. Call it once, while the module exists. Throws Error.
  void write();

 private:
  class Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace lcdcheck
