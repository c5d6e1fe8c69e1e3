#include "tb/report/report_folder.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/report/ci/json.h"
#include "tb/report/ci/junit.h"
#include "tb/report/diagnosis/diagnosis.h"
#include "tb/report/draft_file.h"
#include "tb/report/html/html.h"
#include "tb/report/png.h"
#include "waves/write/save_file.h"
#include "waves/write/vcd_merge.h"
#include "waves/write/vcd_writer.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kWaves = "waves";

void write_gtkw(const Report& report, std::ostream& out) {
  const Evidence& evidence = *report.result.evidence;
  WaveView view{evidence.wiring, evidence.end};
  for (const Diagnosis& diagnosis : diagnose(report)) {
    if (diagnosis.status == Status::kWaived) continue;
    view.markers.push_back({std::string(id_of(diagnosis.rule)), diagnosis.from, diagnosis.time});
  }
  if (!evidence.transfers.empty()) {
    view.first_transfer = evidence.transfers.front().transfer.start;
    view.last_transfer = evidence.transfers.back().transfer.end;
  }
  if (!report.internals.empty()) view.design_signals = design_signals_in(report.internals);
  write_save_file(view, out);
}

struct Output {
  std::string_view format;
  std::string_view file;
  void (*write)(const Report&, std::ostream&);  ///< Null for the file that is streamed.
};

/// In the order of publication: whoever sees report.json finds the rest in place.
constexpr std::array<Output, 6> kOutputs = {{
    {kWaves, kDumpName, nullptr},
    {kWaves, kSaveFileName, write_gtkw},
    {"png", "screen.png", write_png},
    {"html", "report.html", write_html},
    {"junit", "junit.xml", write_junit},
    {"json", "report.json", write_json},
}};

std::vector<std::string> checked_formats(const std::vector<std::string>& formats) {
  const std::vector<std::string> known = report_formats();
  for (const std::string& format : formats) {
    if (std::count(known.begin(), known.end(), format) == 0) {
      throw Error(fmt::format("there is no report format {}; {}", in_quotes(format),
                              suggest(format, known)));
    }
  }
  return formats.empty() ? known : formats;
}

bool is_among(const std::vector<fs::path>& files, const fs::path& file) {
  return std::any_of(files.begin(), files.end(), [&](const fs::path& other) {
    std::error_code missing;
    return fs::equivalent(file, other, missing);
  });
}

void check(const std::error_code& error, std::string_view action, const fs::path& path) {
  if (!error) return;
  throw Error(fmt::format("cannot {} {}: {}", action, in_quotes(path.string()), error.message()));
}

/// Removes a file, if there is one, at the end of a scope.
struct Disposal {
  const fs::path& file;
  ~Disposal() {
    std::error_code ignored;
    fs::remove(file, ignored);
  }
};

}  // namespace

std::vector<std::string> report_formats() {
  return {"json", "junit", "html", "png", std::string(kWaves)};
}

ReportFolder::ReportFolder(fs::path folder, const std::vector<std::string>& formats,
                           const std::vector<fs::path>& inputs)
    : folder_(std::move(folder)), formats_(checked_formats(formats)) {
  if (wants(kWaves) && is_among(inputs, folder_ / kDumpName)) {
    throw Error(fmt::format(
        "the reports would replace {}, which is being checked; choose another folder with --out, "
        "or leave waves out of --emit",
        in_quotes((folder_ / kDumpName).string())));
  }
  std::error_code error;
  fs::create_directories(folder_, error);
  check(error, "make the folder", folder_);
  clear(inputs);

  if (wants(kWaves)) {
    bus_file_ = std::make_unique<DraftFile>(folder_ / kDumpName);
    bus_writer_ = std::make_unique<VcdWriter>(bus_file_->stream());
  } else {
    const DraftFile trial(folder_ / kOutputs.back().file);
  }
}

ReportFolder::~ReportFolder() = default;

Observer* ReportFolder::observer() { return bus_writer_.get(); }

void ReportFolder::write(const Report& report) {
  const Disposal internals{report.internals};
  std::vector<std::unique_ptr<DraftFile>> drafts;
  if (bus_writer_) {
    bus_writer_->finish(report.result.evidence->end);
    bus_writer_.reset();
    bus_file_->close();
    drafts.push_back(std::move(bus_file_));
    if (!report.internals.empty()) {
      auto merged = std::make_unique<DraftFile>(folder_ / kDumpName);
      merge_design(drafts.back()->path(), report.internals, merged->stream());
      merged->close();
      drafts.back() = std::move(merged);
    }
  }
  for (const Output& output : kOutputs) {
    if (output.write == nullptr || !wants(output.format)) continue;
    DraftFile& draft = *drafts.emplace_back(std::make_unique<DraftFile>(folder_ / output.file));
    output.write(report, draft.stream());
    draft.close();
  }
  for (const auto& draft : drafts) draft->publish();
}

bool ReportFolder::wants(std::string_view format) const {
  return std::count(formats_.begin(), formats_.end(), format) != 0;
}

void ReportFolder::clear(const std::vector<fs::path>& inputs) const {
  std::error_code error;
  std::vector<fs::path> stale;
  for (fs::directory_iterator entry(folder_, error), end; entry != end; entry.increment(error)) {
    for (const Output& output : kOutputs) {
      const fs::path& file = entry->path();
      if (file.filename() == output.file ? !is_among(inputs, file)
                                         : DraftFile::is_draft_of(output.file, file)) {
        stale.push_back(file);
      }
    }
  }
  check(error, "read the folder", folder_);
  for (const fs::path& file : stale) {
    fs::remove(file, error);
    check(error, "replace", file);
  }
}

}  // namespace lcdcheck
