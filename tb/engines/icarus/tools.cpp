#include "tb/engines/icarus/tools.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <sstream>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/design/top_module.h"
#include "tb/engines/cures.h"
#include "tb/engines/icarus/source_edits.h"
#include "tb/os/files.h"
#include "tb/os/own_files.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

constexpr std::array kIcarusCures = {
    Cure{"Include file", kMissingIncludeAdvice},
    Cure{"Unknown module type: lcdcheck_", kOwnModuleAdvice},
    Cure{"Unknown module type", kMissingModuleAdvice},
    Cure{"No top level modules", "name the file that holds the top module"},
    Cure{"does not have any delay", kEndlessLoopAdvice},
    Cure{"multiple drivers", "the module drives DB too, so declare that as a wire"},
    Cure{"",
         "Icarus has less of SystemVerilog than Verilator, so a sound design may need --engine "
         "verilator"},
};

Error icarus_failure(const std::string& output) {
  const auto fits = [&](const Cure& cure) { return contains(output, cure.symptom); };
  return Error{fmt::format("Icarus cannot build the design:{}\nhelp: {}", excerpt_of(output),
                           std::find_if(kIcarusCures.begin(), kIcarusCures.end(), fits)->advice)};
}

/// The line of the first error, or 0.
long first_error_line(const std::string& output) {
  const std::size_t colon = output.rfind(':', output.find(": syntax error") - 1);
  return colon == std::string::npos ? 0 : std::atol(output.c_str() + colon + 1);
}

Words top_names(const IcarusListing& listing) {
  Words names;
  for (const Design& design : listing.tops) names.push_back(design.top.name);
  return names;
}

}  // namespace

IcarusTools::IcarusTools(const Job& job)
    : job_(job), sources_(without_lint_options(plain_sources(job.sources))) {
  if (!sources_.verilator_arguments.empty()) {
    throw Error(fmt::format(
        "{} is an option of Verilator alone, and Icarus is to run this design; leave it out",
        in_quotes(sources_.verilator_arguments.front())));
  }
  if (!sources_.foreign_files.empty()) {
    throw Error(fmt::format("Icarus has no DPI, so it cannot use {}; run this design on Verilator",
                            in_quotes(sources_.foreign_files.front().string())));
  }
  if (sources_.files.empty()) throw Error("the file lists name no source; add the design's files");
  check_sources(sources_);
  for (fs::path& folder : sources_.include_folders) folder = job.names.name_for(folder);
  for (fs::path& file : sources_.library_files) file = job.names.name_for(file);
  for (fs::path& file : sources_.files) {
    const std::string text = read_whole(file);
    const fs::path original =
        std::exchange(file, text.rfind(kByteOrderMark, 0) == 0
                                ? job.names.name_for_copy(file, text.substr(kByteOrderMark.size()))
                                : job.names.name_for(file));
    // A link or a copy has no neighbours for a relative include to find.
    if (file.parent_path() == job.work && original.has_parent_path()) {
      sources_.include_folders.emplace_back(job.names.name_for(original.parent_path()));
    }
  }
  write_whole(job.work / "defaults.cf", "+timescale+1ns/1ps\n");
  write_whole(job.work / "old.vh", "`begin_keywords \"1364-2005\"\n");
  write_whole(job.work / "new.vh", "`end_keywords\n");
}

Words IcarusTools::files() const {
  Words names;
  for (const fs::path& file : sources_.files) {
    const bool old = old_keywords_ && file.extension() == ".v";
    names = names + (old ? Words{job_.work / "old.vh", file, job_.work / "new.vh"} : Words{file});
  }
  return names;
}

ToolRun IcarusTools::iverilog(const Words& arguments) const {
  // Without the strict widths, an unsized constant grows as it would on no chip.
  const Words usual = {"iverilog",
                       "-g2012",
                       "-gstrict-expr-width",
                       "-grelative-include",
                       sources_.assertions ? "-gassertions" : "-gno-assertions",
                       "-c",
                       job_.work / "defaults.cf",
                       "-o",
                       job_.work / "design.vvp"};
  ToolRun run = run_tool(usual + arguments);
  run.output = job_.names.restored(run.output);
  // It goes on after these, with another design than was asked for.
  run.succeeded &= !contains(run.output, "Include file") && !contains(run.output, ": error: ");
  return run;
}

ToolRun IcarusTools::try_to_list(const Words& arguments) const {
  Words options = {"-Mmodule=" + (job_.work / "read").string(), "-Y.v", "-Y.sv"};
  for (const std::string& define : sources_.defines) options.push_back("-D" + define);
  for (const std::string folder : sources_.include_folders)
    options = options + Words{"-I", folder, "-y", folder};
  for (const fs::path& file : sources_.library_files) options = options + Words{"-l", file};
  return iverilog(options + Words{"-y", "."} + arguments + files());
}

IcarusListing IcarusTools::listing() const {
  return read_vvp_program(read_whole(job_.work / "design.vvp"));
}

Words IcarusTools::choose(const std::string& top) const {
  Words options = {"-s", top};
  for (const std::string& parameter : sources_.parameters)
    options.push_back(fmt::format("-P{}.{}", top, parameter));
  return options;
}

IcarusListing IcarusTools::list() {
  const Words choice = sources_.top.empty() ? Words{} : Words{"-s", sources_.top};
  ToolRun run = try_to_list(choice);
  if (!run.succeeded && contains(run.output, "syntax error")) {
    old_keywords_ = true;
    ToolRun old = try_to_list(choice);
    // A real syntax error is told best in the language in which more of the sources made sense.
    if (!contains(old.output, "syntax error") ||
        first_error_line(old.output) > first_error_line(run.output)) {
      run = std::move(old);
    }
  }
  if (contains(run.output, "Unable to find the root module") && try_to_list({}).succeeded) {
    refuse_top(sources_.top, top_names(listing()));
  }
  if (!run.succeeded) throw icarus_failure(run.output);

  IcarusListing found = listing();
  if (found.tops.empty()) throw Error("the sources hold no module");
  if (found.tops.size() > 1) refuse_several_tops(top_names(found));
  if (sources_.parameters.empty()) return found;
  const TopModule& top = found.tops.front().top;
  for (const std::string& parameter : sources_.parameters) {
    require_parameter(parameter.substr(0, parameter.find('=')), top);
  }
  run = try_to_list(choose(top.name));
  if (!run.succeeded) throw icarus_failure(run.output);
  return listing();
}

// `iverilog -E` would lose the lines' places, so the preprocessor that it names is run directly.
std::string IcarusTools::preprocess() const {
  const std::string label = "\npreprocess: ";
  const std::string said =
      run_tool({"iverilog", "-v", "-E", "-o", "/dev/null", "/dev/null"}).output;
  const std::size_t start = said.find(label);
  if (start == std::string::npos) throw Error("'iverilog -v -E' does not work:" + excerpt_of(said));
  const std::size_t from = start + label.size();
  const std::string program = said.substr(from, said.find("/ivlpp", from) - from) + "/ivlpp";

  std::string settings = "D:__ICARUS__=1\nrelative include:true\n";
  for (const std::string& define : sources_.defines) {
    settings +=
        fmt::format("D:{}{}\n", replaced(define, "\n", " "), contains(define, "=") ? "" : "=1");
  }
  for (const fs::path& folder : sources_.include_folders)
    settings += fmt::format("I:{}\n", folder.string());
  write_whole(job_.work / "settings", settings);

  Words names = files();
  std::istringstream read(read_whole(job_.work / "read"));
  for (std::string name; std::getline(read, name);) {
    if (std::count(names.begin(), names.end(), name) == 0) names.push_back(name);
  }
  const fs::path text = job_.work / "preprocessed.v";
  const ToolRun run =
      run_tool(Words{program, "-L", "-F", job_.work / "settings", "-o", text} + names);
  if (!run.succeeded) throw icarus_failure(job_.names.restored(run.output));
  return read_whole(text);
}

fs::path IcarusTools::compile(const std::string& verilog, const std::string& top,
                              std::string& warnings) const {
  const fs::path file = job_.work / "design.v";
  write_whole(file, verilog);
  const ToolRun run =
      iverilog(choose(top) + Words{"-s", kHarnessModule, "-m",
                                   job_.names.name_for(own_file("lcdcheck_run.vpi")), file});
  if (!run.succeeded) throw icarus_failure(run.output);
  std::istringstream lines(run.output);
  for (std::string line; std::getline(lines, line);) {
    // This one only says that a block will run more often than it need.
    if (!contains(line, "constant selects in always_*")) warnings += line + "\n";
  }
  // The sources' own calls of $error have an argument by now. These are the failures of assertions.
  fs::path program = job_.work / "design.vvp";
  write_whole(program, replaced(read_whole(program), R"( "$error" {)", R"( "$lcdcheck_stop" {)"));
  return program;
}

}  // namespace lcdcheck
