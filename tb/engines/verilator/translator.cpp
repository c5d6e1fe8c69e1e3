#include "tb/engines/verilator/translator.h"

#include <algorithm>
#include <sstream>

#include "models/core/text.h"
#include "tb/design/cells/library.h"
#include "tb/design/constructs/pruning.h"
#include "tb/engines/verilator/plain_state.h"
#include "tb/engines/verilator/program/log.h"
#include "tb/project/file_kinds.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

/// The values that the makefile adds to the variables whose names begin with `prefix`.
Words makefile_list(const std::string& makefile, std::string_view prefix) {
  Words values;
  std::istringstream lines(makefile);
  bool inside = false;
  for (std::string line; std::getline(lines, line);) {
    const Words words = words_of(line);
    if (words.empty() || std::isspace(static_cast<unsigned char>(line.front())) == 0) {
      inside = starts_with(line, prefix);
    } else if (inside && words.front() != "\\") {
      values.push_back(words.front());
    }
  }
  return values;
}

void add_sources(const Words& names, bool runs_once, VerilatorRun& run, Verilated& design) {
  for (const std::string& name : names) {
    const std::string& text = run.files[name + ".cpp"];
    design.parts.push_back({design.code.size(), text.size(), runs_once});
    design.code += text;
  }
}

Verilated collect(VerilatorRun run, const InstalledVerilator& installed, const Job& job) {
  Verilated design;
  design.folder = job.work / "code";
  design.version = installed.version;
  design.include_folder = fs::path(installed.root) / "include";

  const std::string& makefile = run.files["Vdesign_classes.mk"];
  design.runtime = makefile_list(makefile, "VM_GLOBAL_");
  design.has_delays = contains(makefile, "VM_TIMING = 1");
  design.traced = job.internals.has_value();
  for (const std::string kind : {"VM_CLASSES_", "VM_SUPPORT_"}) {
    add_sources(makefile_list(makefile, kind + "FAST"), false, run, design);
    add_sources(makefile_list(makefile, kind + "SLOW"), true, run, design);
  }
  for (auto& [name, text] : run.files) {
    if (fs::path(name).extension() != ".h") continue;
    design.headers += text;
    design.header_files[name] = std::move(text);
  }

  for (const std::string& warning : messages_in(run.output, "%Warning")) {
    const std::string heading = warning.substr(0, warning.find('\n'));
    // The wrapper, the cells, the Verilog for VHDL and what edits add are not the user's doing.
    const std::string place = place_of_error(warning, "%Warning");
    if (!contains(heading, std::string(kWrapperModule) + ".sv") && !is_twin(warning) &&
        !contains(heading, kCellFolder) && !is_vhdl(place.substr(0, place.rfind(':'))))
      design.lint.push_back(as_if_unpruned(warning));
    design.ignores_delays |= contains(heading, "due to --no-timing");
  }
  return design;
}

/// What a translation needs to know of a circuit.
struct Traits {
  PinStates pins;
  bool has_plain_state;
  bool is_large;
};

Traits traits_of(const SourceText& text, const Harness& harness, Parser& parser) {
  constexpr std::size_t kWritesOfALargeDesign = 2000;
  Words paths;
  for (const std::size_t signal : harness.watched()) paths.push_back(harness.path_of(signal));
  const auto find = [&](const Circuit& circuit) {
    std::size_t writes = 0;
    for (const Block& block : circuit.blocks()) writes += block.is_port() ? 0 : block.writes.size();
    return Traits{pin_states_of(harness, circuit, text), has_plain_state(circuit.tree()),
                  writes > kWritesOfALargeDesign};
  };
  return parser.ask("traits", text, find, harness.pins, paths);
}

}  // namespace

Verilated translate(const SourceText& text, const Harness& harness, VerilatorParser& verilator,
                    const Job& job, Pass& pass) {
  const Traits traits = traits_of(pass.surveyed(), harness, verilator);
  const Wrapper wrapper = wrapper_for(harness, verilator.parameter_names(), traits.pins);
  Words arguments = verilator.parameters() + Words{"--top-module", kWrapperModule};
  if (job.internals) arguments.emplace_back("--trace");
  // A compiler's time grows faster than a function's length, and only files can be shared out.
  if (traits.is_large)
    arguments = arguments + words_of("--output-split 5000 --output-split-cfuncs 300");
  const auto attempt = [&] {
    return verilator.translate(text.verilog(), pass.verilator_options() + arguments,
                               {std::string(kWrapperModule) + ".sv", wrapper.verilog});
  };

  VerilatorRun run = attempt();
  if (const std::string place = place_of_error(run.output, "%Error-BLKLOOPINIT"); !place.empty()) {
    pass.add("array-loop", place);
    run = attempt();
  }
  if (!run.succeeded) throw build_failure(as_if_unpruned(run.output));
  Verilated design = collect(std::move(run), verilator.installed(), job);
  design.top = harness.design.top.name;
  design.wrapper = wrapper;
  design.has_plain_state =
      !design.has_delays &&
      std::count(design.runtime.begin(), design.runtime.end(), "verilated_dpi") == 0 &&
      traits.has_plain_state;
  return design;
}

}  // namespace lcdcheck
