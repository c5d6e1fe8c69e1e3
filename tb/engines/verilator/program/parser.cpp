#include "tb/engines/verilator/program/parser.h"

#include <algorithm>
#include <tuple>

#include "models/core/text.h"
#include "tb/design/circuit/nets.h"
#include "tb/engines/verilator/program/log.h"

namespace lcdcheck {
namespace {

Words tops_named_in(const std::string& output) {
  return each_after(output, "... Top module '", '\'');
}

}  // namespace

VerilatorParser::VerilatorParser(const PlainSources& sources, SourceNames& names,
                                 std::filesystem::path work, Words options, const Memo& memo)
    : sources_(sources),
      runner_(sources.verilator_arguments, names, std::move(work), memo),
      needs_{std::move(options)} {
  if (sources.timing) needs_.options.emplace_back("--timing");
  needs_.options.emplace_back(sources.assertions ? "--assert" : "--no-assert");
  for (const std::string& parameter : sources.parameters) {
    parameters_.push_back("-G" + parameter);
    parameter_names_.insert(parameter.substr(0, parameter.find('=')));
  }
}

Memo VerilatorParser::memo() const {
  return runner_.memo().about("parser", needs_, sources_.top, parameters_);
}

VerilatorRun VerilatorParser::list(const std::string& verilog, const Words& arguments) const {
  // Otherwise a wire that nothing reads is left out, though it may be a testbench's LCD pin; and
  // the `assign`s are rearranged.
  return runner_.list(
      verilog + "\n" + needs_.shell, needs_.options,
      arguments + Words{"--public-flat-rw", "--trace", "-Wno-BLKANDNBLK", "-fno-dfg"});
}

std::unique_ptr<Circuit> VerilatorParser::circuit_of(SyntaxTree tree) const {
  return std::make_unique<Circuit>(std::move(tree), needs_.shelled ? kTopInShell : "");
}

Words VerilatorParser::top_choice() const {
  if (needs_.shelled) return {"--top-module", kShellModule};
  return sources_.top.empty() ? Words{"-Wwarn-MULTITOP"} : Words{"--top-module", sources_.top};
}

const Circuit& VerilatorParser::parse(const SourceText& text) {
  const std::size_t options = needs_.options.size();
  const Circuit& circuit = parse_at_any_need(text);
  // Only elaborate() remembers the needs with its answer.
  if (needs_.options.size() != options) runner_.memo().close();
  return circuit;
}

const Circuit& VerilatorParser::parse_at_any_need(const SourceText& text) {
  if (parsed_ && parsed_->verilog() == text.verilog()) return *circuit_;
  for (const std::string flat = text.flat();;) {
    VerilatorRun listing = list(flat, top_choice() + parameters_);
    if (Words tops = tops_named_in(listing.output); tops.size() > 1) refuse_several_tops(tops);
    if (listing.succeeded) {
      circuit_ = circuit_of(std::move(listing.tree));
      parsed_ = text;
      return *circuit_;
    }
    // A process that waits for events needs the delays kept.
    if (contains(listing.output, "NOTIMING") &&
        std::count(needs_.options.begin(), needs_.options.end(), "--timing") == 0) {
      needs_.options.emplace_back("--timing");
    } else if (!try_shell(text, listing.output)) {
      explain(text, listing.output);
    }
  }
}

Design VerilatorParser::elaborate(const SourceText& text) {
  Design design;
  std::tie(design, needs_) = memo().about("design", text.digest()).recall([&] {
    const Circuit& circuit = parse_at_any_need(text);
    Design found = design_of(circuit);
    if (needs_.shelled) add_interfaces(*needs_.shelled, circuit, found);
    return std::pair{std::move(found), needs_};
  });
  return design;
}

bool VerilatorParser::try_shell(const SourceText& text, const std::string& output) {
  if (needs_.shelled || !contains(output, "Interfaced port on top level")) return false;
  const std::vector<InterfaceHeader> tops = tops_with_interfaces(text.verilog(), sources_.top);
  if (tops.size() != 1) return false;
  needs_.shelled = tops.front();
  needs_.shell = shell_for(*needs_.shelled, "", "");
  // A parameter that the top lacks is better told now than by Verilator, of the shell.
  if (!parameter_names_.empty()) require_parameters(text);
  needs_.shell = shell_for(*needs_.shelled, for_parameters(parameter_names_, kDeclareParameter),
                           for_parameters(parameter_names_, kPassParameter));
  return true;
}

void VerilatorParser::require_parameters(const SourceText& text) const {
  VerilatorRun listing = list(text.flat(), top_choice());
  if (!listing.succeeded) return;
  const std::unique_ptr<Circuit> circuit = circuit_of(std::move(listing.tree));
  const TopModule top = outside_of(*circuit->top().node, circuit->definitions());
  for (const std::string& name : parameter_names_) require_parameter(name, top);
}

void VerilatorParser::explain(const SourceText& text, const std::string& output) const {
  if (contains(output, "Specified --top-module")) {
    const VerilatorRun listing = list(text.verilog(), {"-Wwarn-MULTITOP"});
    const Words tops = tops_named_in(listing.output);
    if (tops.empty() && !listing.succeeded) throw build_failure(listing.output);
    refuse_top(sources_.top, tops.empty() ? Words{circuit_of(listing.tree)->top().name} : tops);
  }
  if (contains(output, "were not found in the design:")) require_parameters(text);
  // Once more with the directives, so that the places are the user's.
  throw build_failure(list(text.verilog(), top_choice() + parameters_).output);
}

}  // namespace lcdcheck
