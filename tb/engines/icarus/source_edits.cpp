#include "tb/engines/icarus/source_edits.h"

#include <fmt/format.h>

#include "models/core/text.h"
#include "tb/design/text/edits.h"
#include "tb/design/text/source_text.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

/// Tells a # that begins a delay from one that begins a list of parameters.
class Delays {
 public:
  explicit Delays(const Tokens& tokens) : tokens_(tokens) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (opens_a_module(tokens, at - 1) || tokens[at - 1] == "class")
        types_.insert(tokens.name_at(at));
    }
  }

  bool begins_at(std::size_t at) const {
    if (tokens_[at] != "#" || types_.count(tokens_.name_at(at - 1)) != 0) return false;
    return tokens_[at + 1] != "(" ||
           !is_one_of(tokens_[at + 2], {"parameter", "localparam", ".", ")"});
  }

 private:
  const Tokens& tokens_;
  std::set<std::string> types_;
};

class Editor {
 public:
  explicit Editor(const std::string& verilog) : tokens_(verilog) {}

  std::string edited(bool keep_delays) {
    const Delays delays(tokens_);
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      if (!keep_delays && delays.begins_at(at)) {
        const std::size_t end = after_timing(tokens_, at);
        edits_.replace({at, end}, " ");
        at = end - 1;
      } else if (tokens_[at].front() == '$') {
        redirect_task(at);
      } else if (is_one_of(tokens_[at], {"assert", "assume"}) && tokens_[at + 1] == "(") {
        give_failure_an_action(tokens_.after_group(at + 1));
      } else if (tokens_[at] == "@" && tokens_[at - 1] == "always") {
        stir(at + 1);
      } else {
        note_declaration(at);
      }
    }
    return edits_.applied();
  }

 private:
  void give_failure_an_action(std::size_t action) {
    const std::size_t end = statement_at(tokens_, action).end;
    const std::string failure = " else $error($lcdcheck_fail());";
    if (tokens_[action] == ";") {
      edits_.replace(action, failure);
    } else if (tokens_[action] != "else" && tokens_[end] != "else") {
      edits_.put_after(end - 1, failure);
    }
  }

  void redirect_task(std::size_t at) {
    const std::string_view task = tokens_[at];
    const bool has_arguments = tokens_[at + 1] == "(" && tokens_[at + 2] != ")";
    if (task == "$finish" || task == "$stop") {
      edits_.replace(at, fmt::format("$lcdcheck_{}", task.substr(1)));
    } else if (starts_with(task, "$dump")) {
      edits_.replace(at, "$lcdcheck_ignore");
    } else if (task == "$error" || task == "$fatal") {
      // One more argument, which is empty, leaves the message to the simulator.
      const std::string first = has_arguments ? ", " : task == "$fatal" ? "1, " : "";
      if (tokens_[at + 1] == "(") {
        edits_.put_before(tokens_.after_group(at + 1) - 1, first + "$lcdcheck_fail()");
      } else {
        edits_.replace(at, fmt::format("{}({}$lcdcheck_fail())", task, first));
      }
    } else if ((task == "$readmemh" || task == "$readmemb") && has_arguments) {
      edits_.put_before(at + 2, "$lcdcheck_memory_file(");
      edits_.put_before(tokens_.find(at + 2, {","}), ")");
    }
  }

  void note_declaration(std::size_t at) {
    if (opens_a_module(tokens_, at)) {
      const std::size_t ports = tokens_[at + 2] == "#" ? tokens_.after_group(at + 3) : at + 2;
      in_bench_ = tokens_[ports] == ";" || tokens_[ports + 1] == ")";
      initialised_.clear();
    }
    const bool event = tokens_[at] == "event";
    if (!event && !(in_bench_ && is_one_of(tokens_[at], {"reg", "logic", "bit", "int", "integer"})))
      return;
    for (; at < tokens_.size() && !is_one_of(tokens_[at], {";", ")"});
         at = tokens_.after_group(at)) {
      if (event && tokens_[at] != ",") events_.insert(tokens_[at]);
      if (tokens_[at + 1] == "=") initialised_.insert(tokens_[at]);
    }
  }

  // A combinational block waits for a change, where hardware has its value from the start. A
  // module with no ports is no hardware, so there a variable's initial value wakes nothing.
  void stir(std::size_t list) {
    const std::size_t end = tokens_.after_group(list);
    bool wakes = false;
    for (std::size_t at = list; at < end; ++at) {
      const std::string_view token = tokens_[at];
      if (is_one_of(token, {"posedge", "negedge", "edge"}) || events_.count(token) != 0) return;
      wakes |= !is_one_of(token, {"(", ")", ",", "or"}) && initialised_.count(token) == 0;
    }
    if (!wakes) return;
    const std::string stirred = fmt::format("{}.stirred", kHarnessModule);
    if (tokens_[list] == "*" || (tokens_[list] == "(" && tokens_[list + 1] == "*")) {
      edits_.replace(end - 1, fmt::format("{} if ({} === 1'bz); else ", tokens_[end - 1], stirred));
    } else if (tokens_[list] == "(") {
      edits_.put_before(list + 1, stirred + " or ");
    } else if (tokens_[end] != ".") {
      edits_.replace(list, fmt::format("({} or {} )", stirred, tokens_[list]));
    }
  }

  const Tokens tokens_;
  Edits edits_{tokens_};
  std::set<std::string_view> events_;
  bool in_bench_ = false;
  std::set<std::string_view> initialised_;  ///< The variables of this bench that have a value.
};

}  // namespace

TimeUse time_use_of(const std::string& verilog, const std::set<std::string>& modules) {
  const Tokens tokens(verilog);
  const Delays delays(tokens);
  TimeUse use;
  bool used = true;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (opens_a_module(tokens, at - 1) && tokens[at - 1] != "package")
      used = modules.count(tokens.name_at(at)) != 0;
    if (tokens[at] == "endmodule") used = true;  // A package's tasks may be called from anywhere.
    if (!used) continue;
    use.delays |= delays.begins_at(at);
    const bool heads_a_block = starts_with(tokens[at - 1], "always") || tokens[at - 1] == "(";
    use.waits |= tokens[at] == "wait" || (tokens[at] == "@" && !heads_a_block);
  }
  return use;
}

std::string edited_for_icarus(const std::string& verilog, bool keep_delays) {
  return Editor(verilog).edited(keep_delays);
}

}  // namespace lcdcheck
