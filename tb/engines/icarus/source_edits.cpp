#include "tb/engines/icarus/source_edits.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <initializer_list>
#include <map>
#include <vector>

#include "tb/design/tokens.h"

namespace lcdcheck {
namespace {

bool is_one_of(std::string_view token, std::initializer_list<std::string_view> choices) {
  return std::find(choices.begin(), choices.end(), token) != choices.end();
}

bool declares_a_module(std::string_view token) {
  return is_one_of(token, {"module", "macromodule", "interface", "program"});
}

/// Tells a # that begins a delay from one that begins a list of parameters.
class Delays {
 public:
  explicit Delays(const Tokens& tokens) : tokens_(tokens) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (declares_a_module(tokens[at - 1]) || tokens[at - 1] == "class")
        types_.insert(tokens.name_at(at));
    }
  }

  bool begins_at(std::size_t at) const {
    if (tokens_[at] != "#" || types_.count(tokens_.name_at(at - 1)) != 0) return false;
    return tokens_[at + 1] != "(" ||
           !is_one_of(tokens_[at + 2], {"parameter", "localparam", ".", ")"});
  }

  /// A value is in brackets, or is one word such as 1.5e-3 or timing::Pulse.
  std::size_t end_of(std::size_t at) const {
    if (tokens_[++at] == "(") return tokens_.after_group(at);
    const bool number = std::isdigit(static_cast<unsigned char>(*tokens_[at].data())) != 0;
    for (++at; at < tokens_.size();) {
      const bool exponent = number && std::tolower(tokens_[at - 1].back()) == 'e';
      if (tokens_[at] == "." || (exponent && is_one_of(tokens_[at], {"-", "+"}))) {
        at += 2;
      } else if (tokens_[at] == ":" && tokens_[at + 1] == ":") {
        at += 3;
      } else {
        break;
      }
    }
    return at;
  }

 private:
  const Tokens& tokens_;
  std::set<std::string> types_;
};

class Editor {
 public:
  explicit Editor(const std::string& verilog) : verilog_(verilog), tokens_(verilog) {}

  std::string edited(bool keep_delays) {
    const Delays delays(tokens_);
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      if (!keep_delays && delays.begins_at(at)) {
        for (const std::size_t end = delays.end_of(at); at < end; ++at) replacements_[at] = " ";
        --at;
      } else if (tokens_[at].front() == '$') {
        redirect_task(at);
      } else if (tokens_[at] == "@") {
        if (tokens_[at + 1] == "(") give_resets_an_edge(at + 1);
        if (tokens_[at - 1] == "always") stir(at + 1);
      } else {
        note_declaration(at);
      }
    }
    std::string text;
    std::size_t done = 0;
    for (const auto& [at, replacement] : replacements_) {
      if (at >= tokens_.size()) break;
      text.append(verilog_, done, tokens_.offset_of(at) - done).append(replacement);
      done = tokens_.offset_of(at) + tokens_[at].size();
    }
    return text.append(verilog_, done);
  }

 private:
  void prefix(std::size_t at, const std::string& text) {
    replacements_.try_emplace(at, tokens_[at]).first->second.insert(0, text);
  }

  void redirect_task(std::size_t at) {
    const std::string_view task = tokens_[at];
    const bool has_arguments = tokens_[at + 1] == "(" && tokens_[at + 2] != ")";
    if (task == "$finish" || task == "$stop") {
      replacements_[at] = fmt::format("$lcdcheck_{}", task.substr(1));
    } else if (task.rfind("$dump", 0) == 0) {
      replacements_[at] = "$lcdcheck_ignore";
    } else if (task == "$error" || task == "$fatal") {
      // One more argument, which is empty, leaves the message to the simulator.
      const std::string first = has_arguments ? ", " : task == "$fatal" ? "1, " : "";
      if (tokens_[at + 1] == "(") {
        prefix(tokens_.after_group(at + 1) - 1, first + "$lcdcheck_fail()");
      } else {
        replacements_[at] = fmt::format("{}({}$lcdcheck_fail())", task, first);
      }
    } else if ((task == "$readmemh" || task == "$readmemb") && has_arguments) {
      prefix(at + 2, "$lcdcheck_memory_file(");
      prefix(end_of_item(at + 2), ")");
    }
  }

  /// Of the expression that begins at `at`, in a list of arguments or of events.
  std::size_t end_of_item(std::size_t at) const {
    while (at < tokens_.size() && !is_one_of(tokens_[at], {",", "or", ")"}))
      at = tokens_.after_group(at);
    return at;
  }

  void note_declaration(std::size_t at) {
    if (declares_a_module(tokens_[at])) {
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
      replacements_[end - 1] = fmt::format("{} if ({} === 1'bz); else ", tokens_[end - 1], stirred);
    } else if (tokens_[list] == "(") {
      prefix(list + 1, stirred + " or ");
    } else if (tokens_[end] != ".") {
      replacements_[list] = fmt::format("({} or {} )", stirred, tokens_[list]);
    }
  }

  // In `@(posedge clk or negedge rst_n) if (!rst_n)`, all edges but one are resets, and a chain of
  // conditions tests those first. Each is held idle until the harness is awake.
  void give_resets_an_edge(std::size_t list) {
    std::vector<std::size_t> edges;
    std::size_t at = tokens_.after_group(list);
    for (std::size_t edge = list + 1; edge + 1 < at; edge = end_of_item(edge) + 1) {
      if (is_one_of(tokens_[edge], {"posedge", "negedge"})) edges.push_back(edge);
    }
    if (tokens_[at] == "begin") at += tokens_[at + 1] == ":" ? 3 : 1;
    for (std::size_t left = edges.size(); left > 1 && tokens_[at] == "if"; at = next_else(at) + 1) {
      for (const std::size_t edge : edges) {
        const std::size_t last = end_of_item(edge);
        if (replacements_.count(last) != 0 || !tests(at + 1, edge + 1, last)) continue;
        prefix(edge + 1, "((");
        prefix(last, fmt::format(") {}{}.awake) ", tokens_[edge] == "posedge" ? "& " : "| !",
                                 kHarnessModule));
        --left;
      }
    }
  }

  /// The `else` of the `if` at `at`, or the end of the text if it has none.
  std::size_t next_else(std::size_t at) const {
    int depth = 0;
    for (at = tokens_.after_group(at + 1); at < tokens_.size(); at = tokens_.after_group(at)) {
      depth += (tokens_[at] == "begin" ? 1 : 0) - (tokens_[at] == "end" ? 1 : 0);
      if (depth <= 0 && is_one_of(tokens_[at], {"end", ";"})) break;
    }
    return tokens_[at + 1] == "else" ? at + 1 : tokens_.size();
  }

  /// Whether the tokens from `first` up to `last` stand in the group at `condition`.
  bool tests(std::size_t condition, std::size_t first, std::size_t last) const {
    for (std::size_t at = condition, end = tokens_.after_group(at); at < end; ++at) {
      std::size_t same = 0;
      while (first + same < last && tokens_[at + same] == tokens_[first + same]) ++same;
      if (first + same == last) return true;
    }
    return false;
  }

  const std::string& verilog_;
  const Tokens tokens_;
  std::set<std::string_view> events_;
  bool in_bench_ = false;
  std::set<std::string_view> initialised_;  ///< The variables of this bench that have a value.
  std::map<std::size_t, std::string> replacements_;  ///< By token.
};

}  // namespace

TimeUse time_use_of(const std::string& verilog, const std::set<std::string>& modules) {
  const Tokens tokens(verilog);
  const Delays delays(tokens);
  TimeUse use;
  bool used = true;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (declares_a_module(tokens[at - 1])) used = modules.count(tokens.name_at(at)) != 0;
    if (tokens[at] == "endmodule") used = true;  // A package's tasks may be called from anywhere.
    if (!used) continue;
    use.delays |= delays.begins_at(at);
    const bool heads_a_block = tokens[at - 1].rfind("always", 0) == 0 || tokens[at - 1] == "(";
    use.waits |= tokens[at] == "wait" || (tokens[at] == "@" && !heads_a_block);
  }
  return use;
}

std::string edited_for_icarus(const std::string& verilog, bool keep_delays) {
  return Editor(verilog).edited(keep_delays);
}

}  // namespace lcdcheck
