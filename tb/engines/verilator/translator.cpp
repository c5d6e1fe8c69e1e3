#include "tb/engines/verilator/translator.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>
#include <sstream>
#include <utility>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/design/nets.h"
#include "tb/design/procedural_z.h"
#include "tb/design/top_module.h"
#include "tb/design/z_literals.h"
#include "tb/engines/verilator/long_delays.h"
#include "tb/engines/verilator/plain_state.h"
#include "tb/engines/verilator/program/listing.h"
#include "tb/engines/verilator/program/log.h"
#include "tb/os/files.h"
#include "tb/project/arguments.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

constexpr int kFirstWithLongDelays = 5008;
// From here on --xml-only is deprecated, and 5.046 has only --json-only.
constexpr int kFirstJsonRelease = 5036;

constexpr std::string_view kUnknownParameters = "were not found in the design:";
constexpr const char* kShellFile = "shell.sv";
constexpr const char* kBlackBox = "--bbox-unsup";

/// An option that gets some designs through, but is no good for all.
struct Remedy {
  std::string_view symptom;
  const char* option;
};

constexpr std::array kRemedies = {
    Remedy{"syntax error", "+1364-2005ext+v"},  // A name that SystemVerilog reserves.
    Remedy{"NOTIMING", "--timing"},             // A process that waits for events.
    Remedy{"Unsupported tristate construct", kBlackBox},
};

std::vector<std::string> unknown_parameters(const std::string& output) {
  const std::vector<std::string> lists = each_after(output, kUnknownParameters, '\n');
  return lists.empty() ? lists : words_of(lists.front());
}

/// The values that the makefile adds to the variables whose names begin with `prefix`.
Words makefile_list(const std::string& makefile, std::string_view prefix) {
  Words values;
  std::istringstream lines(makefile);
  bool inside = false;
  for (std::string line; std::getline(lines, line);) {
    const Words words = words_of(line);
    if (words.empty() || std::isspace(static_cast<unsigned char>(line.front())) == 0) {
      inside = line.rfind(prefix, 0) == 0;
    } else if (inside && words.front() != "\\") {
      values.push_back(words.front());
    }
  }
  return values;
}

}  // namespace

Translator::Translator(const Job& job) : job_(job), installed_(find_verilator()) {
  name_sources();
  for (const std::string& parameter : job.sources.parameters) {
    parameters_.push_back("-G" + parameter);
    parameter_names_.insert(parameter.substr(0, parameter.find('=')));
  }
}

void Translator::name_sources() {
  sources_.clear();
  for (const std::string& define : job_.sources.defines) sources_.push_back("-D" + define);
  for (const fs::path& folder : job_.sources.include_folders) {
    sources_.push_back("-I" + job_.names.name_for(folder));
  }
  for (const fs::path& list : job_.sources.file_lists) {
    sources_ = sources_ + Words{"-f", list.string()};
  }
  for (const fs::path& file : job_.sources.files) {
    if (is_foreign(file)) continue;
    sources_.push_back(name_for_source(file));
    // A link or a copy has no neighbours for --relative-includes to find.
    if (sources_.back().rfind(job_.work.string(), 0) == 0 && file.has_parent_path()) {
      sources_.push_back("-I" + job_.names.name_for(file.parent_path()));
    }
  }
}

std::string Translator::name_for_source(const fs::path& file) {
  if (sees_z_) return job_.names.name_for(file);
  const std::string text = read_whole(file);
  const std::string mended = without_z_in_variables(text);
  return mended == text ? job_.names.name_for(file) : job_.names.name_for_copy(file, mended);
}

bool Translator::has_tried(std::string_view remedy) const {
  return std::count(remedies_.begin(), remedies_.end(), remedy) != 0;
}

ToolRun Translator::run(const Words& arguments) const {
  // The user's arguments can override those before them, but not those after.
  const Words usual = words_of(
      "-O3 --x-assign 0 --timescale 1ns/1ps --relative-includes "
      "--no-assert -Wno-BLKANDNBLK -Wno-ZERODLY -Wwarn-ASSIGNDLY -Wwarn-STMTDLY -Wwarn-UNDRIVEN");
  const bool random = job_.power_up.kind == PowerUp::Kind::kRandom;
  const Words chosen = {job_.clocked ? "--no-timing" : "--timing", "--x-initial",
                        random ? "unique" : "0"};
  const Words needed = words_of("-Wno-fatal --timescale-override /1ps --prefix Vdesign") +
                       Words{"--Mdir", (job_.work / "code").string()};
  ToolRun result = run_tool(installed_.command + usual + chosen + remedies_ + sources_ +
                            job_.sources.verilator_arguments + needed + arguments);
  result.output = job_.names.restored(result.output);
  return result;
}

ToolRun Translator::list(const Words& arguments) {
  const std::string file = job_.work / "tree";
  const std::string meta = file + ".meta";
  const bool xml = installed_.release < kFirstJsonRelease;
  // Otherwise a wire that nothing reads is left out, though it may be a testbench's LCD pin.
  ToolRun listing = run(
      arguments + Words{"--public-flat-rw", "--trace"} +
      (xml ? Words{"--xml-only", "--xml-output", file}
           : Words{"--json-only", "--json-only-output", file, "--json-only-meta-output", meta}));
  if (listing.succeeded) {
    tree_ =
        xml ? tree_from_xml(read_whole(file)) : tree_from_json(read_whole(file), read_whole(meta));
  }
  return listing;
}

Design Translator::listed_design() const {
  const Definitions definitions(tree_);
  const SyntaxNode& first = first_module(tree_);
  const SyntaxNode& top = shelled_ ? top_in(first, definitions) : first;
  Design design{outside_of(top, definitions), nets_of(top, definitions)};
  if (shelled_) add_interfaces(*shelled_, first, definitions, design);
  return design;
}

bool Translator::try_shell(const std::string& output) {
  if (shelled_ || !contains(output, "Interfaced port on top level")) return false;
  const std::vector<InterfaceHeader> tops =
      tops_with_interfaces(run({"-E"}).output, job_.sources.top);
  if (tops.size() != 1) return false;
  shelled_ = tops.front();
  write_whole(job_.work / kShellFile, shell_for(*shelled_, "", ""));
  // A parameter that the top lacks is better told now than by Verilator, of the shell.
  if (!parameter_names_.empty() && list(top_choice()).succeeded) {
    const TopModule top = listed_design().top;
    for (const std::string& name : parameter_names_) require_parameter(name, top);
  }
  write_whole(job_.work / kShellFile,
              shell_for(*shelled_, for_parameters(parameter_names_, kDeclareParameter),
                        for_parameters(parameter_names_, kPassParameter)));
  return true;
}

bool Translator::try_remedy(const std::string& output) {
  for (const Remedy& remedy : kRemedies) {
    if (!has_tried(remedy.option) && contains(output, remedy.symptom)) {
      remedies_.emplace_back(remedy.option);
      if (has_tried(kBlackBox)) take_z_as_zero();
      return true;
    }
  }
  return false;
}

void Translator::take_z_as_zero() {
  if (!std::exchange(sees_z_, false)) return;
  name_sources();
  const ToolRun listing = list(top_choice() + parameters_);
  if (!listing.succeeded) throw build_failure(listing.output);
}

void Translator::refuse_remaining_z() const {
  const auto refuse = [&](const ProceduralZ& z, std::string_view why) {
    throw Error(fmt::format("{}: Verilator would simulate {} wrongly: {}\nhelp: {}",
                            printable(job_.names.restored(z.place)), in_quotes(z.variable), why,
                            kTristateAdvice));
  };
  for (const ProceduralZ& z : find_procedural_z(tree_)) {
    // What Verilator itself has refused, the black box has made 0.
    if (!z.nonblocking || !has_tried(kBlackBox))
      refuse(z, "it can float, and a procedure assigns it");
  }
  for (const ProceduralZ& z : find_shared_wires(tree_)) {
    refuse(z, "it has several drivers, in a design in which a procedure assigns Z");
  }
}

Words Translator::top_choice() const {
  if (shelled_) return {"--top-module", kShellModule, job_.work / kShellFile};
  return job_.sources.top.empty() ? Words{"-Wwarn-MULTITOP"}
                                  : Words{"--top-module", job_.sources.top};
}

Design Translator::elaborate() {
  const ToolRun first = list(top_choice() + parameters_);
  ToolRun last = first;
  while (!last.succeeded && (try_shell(last.output) || try_remedy(last.output))) {
    last = list(top_choice() + parameters_);
  }

  if (Words tops = each_after(last.output, "... Top module '", '\''); tops.size() > 1) {
    refuse_several_tops(tops);
  }
  if (last.succeeded) return listed_design();
  if (contains(last.output, "Specified --top-module"))
    refuse_top(job_.sources.top, top_candidates());
  if (contains(last.output, kUnknownParameters)) reject_parameters(last.output);
  // A real syntax error is told best in the language in which more of the sources made sense.
  const bool first_is_better =
      contains(last.output, "syntax error") && !got_further(last.output, first.output);
  throw build_failure(first_is_better ? first.output : last.output);
}

std::vector<std::string> Translator::top_candidates() {
  const ToolRun listing = list({"-Wwarn-MULTITOP"});
  Words tops = each_after(listing.output, "... Top module '", '\'');
  if (!tops.empty()) return tops;
  if (!listing.succeeded) throw build_failure(listing.output);
  return {listed_design().top.name};
}

void Translator::reject_parameters(const std::string& output) {
  const Words unknown = unknown_parameters(output);
  if (!unknown.empty() && list(top_choice()).succeeded)
    require_parameter(unknown.front(), listed_design().top);
  throw build_failure(output);
}

Verilated Translator::translate(const Harness& harness) {
  const fs::path file = job_.work / (std::string(kWrapperModule) + ".sv");
  Words arguments = parameters_ + Words{"--cc", "--top-module", kWrapperModule, file.string()};
  if (job_.internals) arguments.emplace_back("--trace");
  std::optional<LongDelays> delays;
  if (installed_.release < kFirstWithLongDelays) {
    arguments = arguments + delays.emplace(tree_).options();
  }
  if (!find_procedural_z(tree_).empty()) take_z_as_zero();
  for (;;) {
    const Wrapper wrapper = wrapper_for(harness, parameter_names_, sees_z_);
    write_whole(file, wrapper.verilog);
    const ToolRun attempt = run(arguments);
    if (attempt.succeeded) {
      if (!sees_z_) refuse_remaining_z();
      Verilated design = collect(attempt.output);
      design.top = harness.design.top.name;
      design.wrapper = wrapper;
      if (delays) design.code = delays->mended(design.code);
      return design;
    }
    // A -G inside a file list or after "--" comes to light only here.
    bool learnt = false;
    for (const std::string& name : unknown_parameters(attempt.output)) {
      learnt |= parameter_names_.insert(name).second;
    }
    if (!learnt && !try_remedy(attempt.output)) throw build_failure(attempt.output);
  }
}

Verilated Translator::collect(const std::string& output) const {
  Verilated design;
  design.folder = job_.work / "code";
  design.sees_z = sees_z_;
  design.version = installed_.version;
  design.include_folder = installed_.root / "include";

  const std::string makefile = read_whole(design.folder / "Vdesign_classes.mk");
  design.runtime = makefile_list(makefile, "VM_GLOBAL_");
  design.has_delays = contains(makefile, "VM_TIMING = 1");
  design.has_plain_state =
      !design.has_delays && !contains(makefile, "verilated_dpi") && has_plain_state(tree_);
  design.traced = job_.internals.has_value();
  for (const std::string& name :
       makefile_list(makefile, "VM_CLASSES_") + makefile_list(makefile, "VM_SUPPORT_")) {
    design.code += job_.names.portable(read_whole(design.folder / (name + ".cpp")));
  }

  std::set<fs::path> headers;
  for (const fs::directory_entry& file : fs::directory_iterator(design.folder)) {
    if (file.path().extension() == ".h") headers.insert(file.path());
  }
  for (const fs::path& header : headers) design.headers += read_whole(header);

  for (const std::string& warning : messages_in(output, "%Warning")) {
    const std::string heading = warning.substr(0, warning.find('\n'));
    if (!contains(heading, std::string(kWrapperModule) + ".sv")) design.lint.push_back(warning);
    design.ignores_delays |= contains(heading, "due to --no-timing");
  }
  return design;
}

}  // namespace lcdcheck
