#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>

#include "tb/design/interface_ports.h"
#include "tb/design/reading/reading.h"
#include "tb/engines/verilator/program/installed.h"

namespace lcdcheck {

/// Runs the installed Verilator on the user's sources, and reads its syntax tree. Every function
/// throws Error, with Verilator's own lines where it has any.
class VerilatorParser : public FrontEnd, public Parser {
 public:
  /// `sources` and `names` must outlive this. `options` go before the user's own.
  VerilatorParser(const PlainSources& sources, SourceNames& names, std::filesystem::path work,
                  Words options);

  const InstalledVerilator& installed() const { return installed_; }

  std::string preprocess(const Preprocessing& input) override;
  Design elaborate(const SourceText& text) override;
  const Circuit& parse(const SourceText& text) override;

  /// Of the last parse().
  const Circuit& circuit() const { return *circuit_; }
  const SourceText& text() const { return *parsed_; }

  /// Runs Verilator on `verilog`, with the options that parsing has needed, and then `arguments`.
  ToolRun run(const std::string& verilog, const Words& arguments) const;

  /// The names of those that -G sets, and the options for them.
  const std::set<std::string>& parameter_names() const { return parameter_names_; }
  const Words& parameters() const { return parameters_; }

 private:
  ToolRun list(const std::string& verilog, const Words& arguments) const;
  std::unique_ptr<Circuit> listed_circuit() const;
  Words top_choice() const;
  bool try_shell(const SourceText& text, const std::string& output);
  void require_parameters(const SourceText& text) const;
  [[noreturn]] void explain(const SourceText& text, const std::string& output) const;

  const PlainSources& sources_;
  SourceNames& names_;
  std::filesystem::path work_;
  InstalledVerilator installed_;
  Words options_;
  Words parameters_;
  std::set<std::string> parameter_names_;
  std::optional<InterfaceHeader> shelled_;  ///< The top, if it is listed within a shell.
  std::string shell_;
  std::optional<SourceText> parsed_;
  std::unique_ptr<Circuit> circuit_;
};

}  // namespace lcdcheck
