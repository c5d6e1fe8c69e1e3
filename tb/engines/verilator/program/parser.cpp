#include "tb/engines/verilator/program/parser.h"

#include <algorithm>
#include <iterator>

#include "models/core/text.h"
#include "tb/design/circuit/nets.h"
#include "tb/engines/verilator/program/listing.h"
#include "tb/engines/verilator/program/log.h"
#include "tb/os/files.h"

namespace lcdcheck {
namespace {

// From here on --xml-only is deprecated, and 5.046 has only --json-only.
constexpr int kFirstJsonRelease = 5036;

Words tops_named_in(const std::string& output) {
  return each_after(output, "... Top module '", '\'');
}

}  // namespace

VerilatorParser::VerilatorParser(const PlainSources& sources, SourceNames& names,
                                 std::filesystem::path work, Words options)
    : sources_(sources),
      names_(names),
      work_(std::move(work)),
      installed_(find_verilator()),
      options_(std::move(options)) {
  if (sources.timing) options_.emplace_back("--timing");
  options_.emplace_back(sources.assertions ? "--assert" : "--no-assert");
  for (const std::string& parameter : sources.parameters) {
    parameters_.push_back("-G" + parameter);
    parameter_names_.insert(parameter.substr(0, parameter.find('=')));
  }
}

std::string VerilatorParser::preprocess(const Preprocessing& input) {
  const std::string file = work_ / "preprocessed.sv";
  Words command = Words{"/bin/sh", "-c", R"(exec "$@" >"$0")", file} + installed_.command +
                  Words{"-E", "-Wno-fatal", "--relative-includes"};
  if (!input.names_the_tool)
    command = command + Words{"-UVERILATOR", "-Uverilator", "-Uverilator3"};
  for (const std::string& define : input.defines) command.push_back("-D" + define);
  for (const std::string& folder : input.include_folders) command.push_back("-I" + folder);
  std::copy_if(sources_.verilator_arguments.begin(), sources_.verilator_arguments.end(),
               std::back_inserter(command),
               [](const std::string& argument) { return starts_with(argument, "-U"); });
  const ToolRun result = run_tool(command + input.files);
  if (!result.succeeded) throw build_failure(names_.restored(result.output));
  // Otherwise each message would say that the user's file is included from ours.
  std::string text = "\n" + read_whole(file);
  for (std::size_t at = text.find("\n`line "); at != text.npos;
       at = text.find("\n`line ", at + 1)) {
    text[std::min(text.find('\n', at + 1), text.size()) - 1] = '0';
  }
  return text;
}

ToolRun VerilatorParser::run(const std::string& verilog, const Words& arguments) const {
  const std::string file = work_ / "design.sv";
  write_whole(file, verilog);
  // The user's arguments can override those before them, but not those after.
  const Words needed = words_of("-Wno-fatal --timescale-override /1ps --prefix Vdesign") +
                       Words{"--Mdir", (work_ / "code").string()};
  ToolRun result = run_tool(installed_.command + Words{"--timescale", "1ns/1ps"} + options_ +
                            sources_.verilator_arguments + Words{file} + needed + arguments);
  result.output = names_.restored(result.output);
  return result;
}

ToolRun VerilatorParser::list(const std::string& verilog, const Words& arguments) const {
  const std::string file = work_ / "tree";
  // Otherwise a wire that nothing reads is left out, though it may be a testbench's LCD pin; and
  // the `assign`s are rearranged.
  return run(verilog + "\n" + shell_,
             arguments + Words{"--public-flat-rw", "--trace", "-Wno-BLKANDNBLK", "-fno-dfg"} +
                 (installed_.release < kFirstJsonRelease
                      ? Words{"--xml-only", "--xml-output", file}
                      : Words{"--json-only", "--json-only-output", file, "--json-only-meta-output",
                              file + ".meta"}));
}

std::unique_ptr<Circuit> VerilatorParser::listed_circuit() const {
  const std::string text = read_whole(work_ / "tree");
  return std::make_unique<Circuit>(
      installed_.release < kFirstJsonRelease ? tree_from_xml(text) : tree_from_json(text),
      shelled_ ? kTopInShell : "");
}

Words VerilatorParser::top_choice() const {
  if (shelled_) return {"--top-module", kShellModule};
  return sources_.top.empty() ? Words{"-Wwarn-MULTITOP"} : Words{"--top-module", sources_.top};
}

const Circuit& VerilatorParser::parse(const SourceText& text) {
  if (parsed_ && parsed_->verilog() == text.verilog()) return *circuit_;
  for (const std::string flat = text.flat();;) {
    const ToolRun listing = list(flat, top_choice() + parameters_);
    if (Words tops = tops_named_in(listing.output); tops.size() > 1) refuse_several_tops(tops);
    if (listing.succeeded) break;
    // A process that waits for events needs the delays kept.
    if (contains(listing.output, "NOTIMING") &&
        std::count(options_.begin(), options_.end(), "--timing") == 0) {
      options_.emplace_back("--timing");
    } else if (!try_shell(text, listing.output)) {
      explain(text, listing.output);
    }
  }
  circuit_ = listed_circuit();
  parsed_ = text;
  return *circuit_;
}

Design VerilatorParser::elaborate(const SourceText& text) {
  const Circuit& circuit = parse(text);
  Design design = design_of(circuit);
  if (shelled_) add_interfaces(*shelled_, circuit, design);
  return design;
}

bool VerilatorParser::try_shell(const SourceText& text, const std::string& output) {
  if (shelled_ || !contains(output, "Interfaced port on top level")) return false;
  const std::vector<InterfaceHeader> tops = tops_with_interfaces(text.verilog(), sources_.top);
  if (tops.size() != 1) return false;
  shelled_ = tops.front();
  shell_ = shell_for(*shelled_, "", "");
  // A parameter that the top lacks is better told now than by Verilator, of the shell.
  if (!parameter_names_.empty()) require_parameters(text);
  shell_ = shell_for(*shelled_, for_parameters(parameter_names_, kDeclareParameter),
                     for_parameters(parameter_names_, kPassParameter));
  return true;
}

void VerilatorParser::require_parameters(const SourceText& text) const {
  if (!list(text.flat(), top_choice()).succeeded) return;
  const std::unique_ptr<Circuit> circuit = listed_circuit();
  const TopModule top = outside_of(*circuit->top().node, circuit->definitions());
  for (const std::string& name : parameter_names_) require_parameter(name, top);
}

void VerilatorParser::explain(const SourceText& text, const std::string& output) const {
  if (contains(output, "Specified --top-module")) {
    const ToolRun listing = list(text.verilog(), {"-Wwarn-MULTITOP"});
    const Words tops = tops_named_in(listing.output);
    if (tops.empty() && !listing.succeeded) throw build_failure(listing.output);
    refuse_top(sources_.top, tops.empty() ? Words{listed_circuit()->top().name} : tops);
  }
  if (contains(output, "were not found in the design:")) require_parameters(text);
  // Once more with the directives, so that the places are the user's.
  throw build_failure(list(text.verilog(), top_choice() + parameters_).output);
}

}  // namespace lcdcheck
