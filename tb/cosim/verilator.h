#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tb/cosim/installed_verilator.h"
#include "tb/cosim/port_list.h"
#include "tb/cosim/run.h"
#include "tb/cosim/source_names.h"
#include "tb/cosim/syntax_tree.h"
#include "tb/cosim/tool.h"
#include "tb/cosim/wrapper.h"

namespace lcdcheck {

/// A design as C++.
struct Verilated {
  std::filesystem::path folder{};  ///< Holds the headers that `code` includes.
  std::string code{};              ///< Every source file, joined.
  std::string headers{};           ///< Their text, which the cache's key must cover too.

  std::string version{};
  std::filesystem::path include_folder{};  ///< Verilator's own.
  Words runtime{};                         ///< What it needs from there: "verilated_timing".

  bool has_delays = false;
  bool traced = false;

  bool ignores_delays = false;
  std::vector<std::string> lint{};  ///< Each warning, with its source lines.
};

/// Runs the installed Verilator on the user's sources. All that differs between its releases is
/// here. Every function throws Error, with Verilator's own lines where it has any.
class Verilator {
 public:
  /// Writes only in the folder `work`.
  Verilator(const RunOptions& options, const std::filesystem::path& work);

  TopModule find_top();

  /// Translates the design inside `wrapper`, which is told what had to be done for that.
  Verilated translate(Wrapper& wrapper);

  const SourceNames& names() const { return names_; }

 private:
  void name_sources();
  std::string name_for_source(const std::filesystem::path& file);
  bool has_tried(std::string_view remedy) const;
  ToolRun run(const Words& arguments) const;
  ToolRun list_ports(const Words& arguments) const;
  bool try_remedy(const std::string& output);
  void take_z_as_zero();
  std::vector<SyntaxNode> read_modules() const;
  void refuse_remaining_z() const;
  Words top_choice() const;
  std::vector<std::string> top_candidates();
  [[noreturn]] void reject_parameters(const std::string& output);
  TopModule read_top() const;
  Verilated collect(const std::string& output) const;

  const RunOptions& options_;
  std::filesystem::path work_;
  SourceNames names_;
  InstalledVerilator installed_;
  Words sources_;
  Words parameters_;
  Words remedies_;
  bool sees_z_ = true;
};

}  // namespace lcdcheck
