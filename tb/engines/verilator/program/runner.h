#pragma once

#include <map>
#include <string>

#include "tb/design/circuit/syntax_tree.h"
#include "tb/design/reading/reading.h"
#include "tb/engines/verilator/program/installed.h"

namespace lcdcheck {

/// What a run of Verilator has left behind.
struct VerilatorRun {
  bool succeeded = false;
  std::string output{};                        ///< With the user's own paths.
  SyntaxTree tree{};                           ///< Of a listing.
  std::map<std::string, std::string> files{};  ///< Of a translation, by their names.
};

/// Runs the installed Verilator, unless it remembers a run with the same input. Once a run has read
/// anything more than that, it closes its Memo. Every function throws Error.
class VerilatorRunner {
 public:
  /// `arguments` are the user's. They and `names` must outlive this.
  VerilatorRunner(const Words& arguments, const SourceNames& names, std::filesystem::path work,
                  const Memo& memo);

  const InstalledVerilator& installed() const { return installed_; }
  /// Its keys cover the program, the user's arguments and the files that those name.
  const Memo& memo() const { return memo_; }

  std::string preprocess(const Preprocessing& input) const;

  /// The user's arguments can override those `before`, but not those `after`.
  VerilatorRun list(const std::string& verilog, const Words& before, const Words& after) const;
  /// `wrapper` is the name and the text of one more file.
  VerilatorRun translate(const std::string& verilog, const Words& before, const Words& after,
                         const std::pair<std::string, std::string>& wrapper) const;

 private:
  std::string preprocess_anew(const Words& arguments) const;
  VerilatorRun run(const std::string& verilog, const Words& before, const Words& after) const;
  bool would_recur(const ToolRun& run) const;
  bool has_read_only(const std::string& verilog) const;

  const Words& arguments_;
  const SourceNames& names_;
  std::filesystem::path work_;
  std::filesystem::path products_ = work_ / "products";
  InstalledVerilator installed_;
  Words named_texts_;  ///< Of the files among the arguments, such as a .vlt.
  Memo memo_;
};

}  // namespace lcdcheck
