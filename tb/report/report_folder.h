#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "models/core/observer.h"
#include "tb/report/report.h"

namespace lcdcheck {

class DraftFile;
class VcdWriter;

std::vector<std::string> report_formats();

/// The folder that takes one run's reports. They appear whole, or not at all.
class ReportFolder {
 public:
  /// Makes the folder and removes an earlier run's reports from it, so that they cannot pass for
  /// this run's. Files among `inputs` are spared.
  ///
  /// `formats` are of report_formats(); none means all. Throws Error for another,
  /// and for a folder that cannot be written.
  ReportFolder(std::filesystem::path folder, const std::vector<std::string>& formats,
               const std::vector<std::filesystem::path>& inputs = {});
  ~ReportFolder();

  /// Must follow the run, to record its waveforms. Null if those are not wanted.
  Observer* observer();

  /// Once, after the run. Removes Report::internals. Throws Error.
  void write(const Report& report);

 private:
  bool wants(std::string_view format) const;
  void clear(const std::vector<std::filesystem::path>& inputs) const;

  std::filesystem::path folder_;
  std::vector<std::string> formats_;
  std::unique_ptr<DraftFile> bus_file_;
  std::unique_ptr<VcdWriter> bus_writer_;
};

}  // namespace lcdcheck
