#include "tb/engines/icarus/visible_state.h"

#include <algorithm>
#include <initializer_list>
#include <set>
#include <sstream>
#include <string_view>
#include <utility>
#include <vector>

#include "models/core/text.h"
#include "tb/engines/icarus/source_edits.h"

namespace lcdcheck {
namespace {

using Prefixes = std::initializer_list<std::string_view>;

bool begins_with_any(std::string_view word, Prefixes prefixes) {
  return std::any_of(prefixes.begin(), prefixes.end(),
                     [&](std::string_view prefix) { return starts_with(word, prefix); });
}

/// "LABEL .directive operands;" or "LABEL %opcode operands;", of which each part may be missing.
struct VvpStatement {
  explicit VvpStatement(std::string line) {
    std::replace_if(
        line.begin(), line.end(), [](char c) { return c == ',' || c == '"'; }, ' ');
    std::istringstream words(line.substr(0, line.find(';')));
    if (!line.empty() && line[0] != ' ' && line[0] != '\t') words >> label;
    words >> name;
    for (std::string word; words >> word;) operands.push_back(word);
    if (operands.empty()) operands.emplace_back();
  }

  std::string label;
  std::string name;
  std::vector<std::string> operands;  ///< At least one.
};

class ProgramSurvey {
 public:
  /// False at the first statement that may hide some state.
  bool take(const VvpStatement& statement) {
    if (begins_with_any(statement.label, {"T_", "TD_"}) && statement.name.empty() &&
        thread_.empty()) {
      at_head_ = statement.label[1] == '_' && statement.label.find('.') == std::string::npos;
      if (at_head_) thread_ = statement.label;
    }
    if (statement.name == ".scope") return enter_scope(statement), true;
    if (statement.name == ".thread") return end_thread();
    if (scope_ == harness_ || statement.name.empty()) return true;
    if (statement.name[0] == '.') return is_plain_item(statement);
    return statement.name[0] != '%' || is_plain_instruction(statement);
  }

 private:
  void enter_scope(const VvpStatement& statement) {
    const std::string& kind = statement.operands[0];
    scope_ = statement.label.empty() ? kind : statement.label;
    if (statement.label.empty()) return;
    if (kind == "module" || kind == "package") in_package_ = kind == "package";
    automatic_ = begins_with_any(kind, {"auto"});
    if (kind == "module" && statement.operands.size() > 1 &&
        statement.operands[1] == kHarnessModule)
      harness_ = scope_;
  }

  // Whether a process that waits only once has done so cannot be seen.
  bool end_thread() {
    const bool plain = !waits_ || loops_;
    thread_.clear();
    waits_ = false;
    return plain;
  }

  bool is_plain_item(const VvpStatement& statement) const {
    const std::string& name = statement.name;
    if (begins_with_any(name, {".var", ".array"})) {
      const bool bits =
          name == ".var" || name == ".var/s" || name == ".array" || name == ".array/s" ||
          begins_with_any(name, {".var/i", ".var/2", ".array/i", ".array/2", ".array/port"});
      return bits && (!in_package_ || automatic_);
    }
    if (begins_with_any(name, {".sfunc"})) return calls_a_plain_task(statement);
    return begins_with_any(
        name,
        {".timescale",  ".port",   ".param",  ".enum",   ".net",    ".functor", ".concat", ".part",
         ".substitute", ".repeat", ".extend", ".arith",  ".cmp",    ".reduce",  ".shift",  ".cast",
         ".event",      ".resolv", ".island", ".import", ".export", ".tran",    ".ufunc"});
  }

  bool is_plain_instruction(const VvpStatement& statement) {
    const std::string& name = statement.name;
    const std::vector<std::string>& operands = statement.operands;
    const bool at_head = std::exchange(at_head_, false);
    loops_ = name == "%jmp" && operands[0] == thread_;
    if (name == "%wait") return waits_ = true, at_head;
    if (begins_with_any(name, {"%vpi_"})) return calls_a_plain_task(statement);
    if (begins_with_any(name, {"%ix/"})) {
      zero_registers_.erase(operands[0]);
      const bool zero =
          name == "%ix/load" && operands == std::vector<std::string>{operands[0], "0", "0"};
      if (zero) zero_registers_.insert(operands[0]);
    }
    // The last operand is the delay, or the register that holds it.
    if (begins_with_any(name, {"%assign/"})) {
      const std::string mode = name.substr(name.rfind('/'));
      return mode != "/e" && (operands.back() == "0" ||
                              (mode == "/d" && zero_registers_.count(operands.back()) != 0));
    }
    return !begins_with_any(
        name, {"%delay", "%wait", "%evctl", "%event/nb", "%force", "%cassign", "%new"});
  }

  /// The name comes after the file's number and the line.
  static bool calls_a_plain_task(const VvpStatement& call) {
    return call.operands.size() > 2 &&
           begins_with_any(call.operands[2],
                           {"$lcdcheck_", "$display", "$readmem", "$clog2", "$error", "$fatal",
                            "$warning", "$info", "$test$plusargs", "$value$plusargs"});
  }

  std::string harness_ = "?";
  std::string scope_;
  bool in_package_ = false;
  bool automatic_ = false;

  std::string thread_;  ///< The label of the process that is being read.
  bool at_head_ = false;
  bool waits_ = false;
  bool loops_ = false;  ///< The last instruction jumps back to the head.
  std::set<std::string> zero_registers_;
};

}  // namespace

bool has_only_visible_state(const std::string& program) {
  ProgramSurvey survey;
  std::istringstream lines(program);
  for (std::string line; std::getline(lines, line) && !starts_with(line, ":file_names");) {
    if (!survey.take(VvpStatement(line))) return false;
  }
  return true;
}

}  // namespace lcdcheck
