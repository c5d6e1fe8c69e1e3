#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>

#include "tb/design/interface_ports.h"
#include "tb/design/reading/reading.h"
#include "tb/engines/verilator/program/runner.h"

namespace lcdcheck {

/// Runs the installed Verilator on the user's sources, and reads its syntax tree. Every function
/// throws Error, with Verilator's own lines where it has any.
class VerilatorParser : public FrontEnd, public Parser {
 public:
  /// `sources` and `names` must outlive this. `options` go before the user's own.
  VerilatorParser(const PlainSources& sources, SourceNames& names, std::filesystem::path work,
                  Words options, const Memo& memo = {});

  const InstalledVerilator& installed() const { return runner_.installed(); }

  std::string preprocess(const Preprocessing& input) override { return runner_.preprocess(input); }
  Design elaborate(const SourceText& text) override;
  const Circuit& parse(const SourceText& text) override;
  Memo memo() const override;

  /// Has `verilog` and one more file translated, with the options that parsing has needed and then
  /// `arguments`.
  VerilatorRun translate(const std::string& verilog, const Words& arguments,
                         const std::pair<std::string, std::string>& wrapper) const {
    return runner_.translate(verilog, needs_.options, arguments, wrapper);
  }

  /// The names of those that -G sets, and the options for them.
  const std::set<std::string>& parameter_names() const { return parameter_names_; }
  const Words& parameters() const { return parameters_; }

 private:
  /// What it has taken to have the design listed.
  struct Needs {
    Words options{};
    std::optional<InterfaceHeader> shelled{};  ///< The top, if it is listed within a shell.
    std::string shell{};
  };

  const Circuit& parse_at_any_need(const SourceText& text);
  VerilatorRun list(const std::string& verilog, const Words& arguments) const;
  std::unique_ptr<Circuit> circuit_of(SyntaxTree tree) const;
  Words top_choice() const;
  bool try_shell(const SourceText& text, const std::string& output);
  void require_parameters(const SourceText& text) const;
  [[noreturn]] void explain(const SourceText& text, const std::string& output) const;

  const PlainSources& sources_;
  VerilatorRunner runner_;
  Needs needs_;
  Words parameters_;
  std::set<std::string> parameter_names_;
  std::optional<SourceText> parsed_;
  std::unique_ptr<Circuit> circuit_;
};

}  // namespace lcdcheck
