#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "tb/design/interface_ports.h"
#include "tb/engines/engine.h"
#include "tb/engines/verilator/program/installed.h"
#include "tb/engines/verilator/wrapper.h"

namespace lcdcheck {

/// A design as C++.
struct Verilated {
  std::filesystem::path folder{};  ///< Holds the headers that `code` includes.
  std::string code{};              ///< Every source file, joined.
  std::string headers{};           ///< Their text, which the cache's key must cover too.

  std::string version{};
  std::filesystem::path include_folder{};  ///< Verilator's own.
  Words runtime{};                         ///< What it needs from there: "verilated_timing".

  std::string top{};
  Wrapper wrapper{};
  bool sees_z = true;  ///< False when a Z in a variable is taken as 0.
  bool has_delays = false;
  bool has_plain_state = false;  ///< Its model's bytes and its inputs decide all that it will do.
  bool traced = false;

  bool ignores_delays = false;
  std::vector<std::string> lint{};  ///< Each warning, with its source lines.
};

/// Runs the installed Verilator on the user's sources. All that differs between its releases is
/// here. Every function throws Error, with Verilator's own lines where it has any.
class Translator {
 public:
  explicit Translator(const Job& job);

  Design elaborate();

  /// Translates the design inside a Wrapper.
  Verilated translate(const Harness& harness);

 private:
  void name_sources();
  std::string name_for_source(const std::filesystem::path& file);
  bool has_tried(std::string_view remedy) const;
  ToolRun run(const Words& arguments) const;
  ToolRun list(const Words& arguments);
  bool try_remedy(const std::string& output);
  void take_z_as_zero();
  void refuse_remaining_z() const;
  Words top_choice() const;
  bool try_shell(const std::string& output);
  Design listed_design() const;
  std::vector<std::string> top_candidates();
  [[noreturn]] void reject_parameters(const std::string& output);
  Verilated collect(const std::string& output) const;

  const Job& job_;
  InstalledVerilator installed_;
  Words sources_;
  Words parameters_;
  std::set<std::string> parameter_names_;
  Words remedies_;
  std::optional<InterfaceHeader> shelled_;  ///< The top, if it is listed within a shell.
  SyntaxTree tree_;                         ///< Of the last listing that succeeded.
  bool sees_z_ = true;
};

}  // namespace lcdcheck
