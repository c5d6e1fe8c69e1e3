#include "tb/cosim/generated_code.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "tb/cosim/verilator_log.h"

namespace lcdcheck {
namespace {

using Names = std::set<std::string>;

/// The body of the function whose definition holds `signature`, or nothing.
std::string body_of(const std::string& code, const std::string& signature) {
  for (std::size_t at = code.find(signature); at != std::string::npos;
       at = code.find(signature, at + 1)) {
    const std::size_t line_end = code.find('\n', at);
    if (line_end != std::string::npos && code[line_end - 1] == '{') {
      return code.substr(line_end, code.find("\n}", line_end) - line_end);
    }
  }
  return "";
}

/// The members of the model that `text` names, in order.
std::vector<std::string> members_in(const std::string& text) {
  std::vector<std::string> members;
  const auto ends_name = [](unsigned char c) { return std::isalnum(c) == 0 && c != '_'; };
  for (const std::string_view self : {"vlSelf->", "vlSelfRef."}) {
    for (std::size_t at = text.find(self); at != std::string::npos; at = text.find(self, at + 1)) {
      const auto begin = text.begin() + at + self.size();
      members.emplace_back(begin, std::find_if(begin, text.end(), ends_name));
    }
  }
  return members;
}

bool is_last_level(const std::string& member) {
  return member.rfind("__Vtrig", 0) == 0 && contains(member, "prev");
}

/// The members in the condition of an `if`, or before a `?`.
Names members_tested_in(const std::string& code) {
  std::vector<std::string> conditions = each_after(code, " if (", '{');
  for (const std::string& value : each_after(code, " = ", ';')) {
    if (contains(value, "?")) conditions.push_back(value.substr(0, value.find('?')));
  }
  Names tested;
  for (const std::string& condition : conditions) {
    for (const std::string& member : members_in(condition)) tested.insert(member);
  }
  return tested;
}

}  // namespace

bool has_plain_eval(const std::string& code) {
  // With events, classes or a trace, it also has something to tell the symbol table.
  const std::string body = body_of(code, "Vdesign::eval_step(");
  const std::vector<std::string> told = each_after(body, " vlSymsp->", ' ');
  return contains(body, "Vdesign___024root___eval(&(vlSymsp->TOP));") &&
         std::all_of(told.begin(), told.end(),
                     [](const std::string& member) { return member == "__Vm_didInit"; });
}

// The function read here has a statement for each sensitivity list, and then one that keeps each
// signal's level. A reset, unlike a clock, is never alone in a list, and the logic tests it.
std::vector<std::string> last_reset_levels(const std::string& code) {
  std::map<std::string, std::string> signal_of;
  Names in_company;
  Names alone;
  const std::string triggers = body_of(code, "___024root___eval_triggers__act(");
  for (const std::string& statement : each_after(triggers, ";", ';')) {
    std::vector<std::string> members = members_in(statement);
    if (members.size() == 2 && is_last_level(members[0]) && !contains(statement, "(")) {
      signal_of[members[0]] = members[1];
    } else if (contains(statement, "Triggered.at(") || contains(statement, "Triggered.set")) {
      members.erase(std::stable_partition(members.begin(), members.end(), is_last_level),
                    members.end());
      const bool edges_only = !contains(statement, "!=") && !contains(statement, "^");
      (members.size() > 1 && edges_only ? in_company : alone)
          .insert(members.begin(), members.end());
    }
  }
  const Names tested = members_tested_in(code);
  std::vector<std::string> levels;
  for (const auto& [level, signal] : signal_of) {
    const bool is_clock = alone.count(level) != 0 || signal.rfind("clock_", 0) == 0;
    if (!is_clock && in_company.count(level) != 0 && tested.count(signal) != 0)
      levels.push_back(level);
  }
  return levels;
}

}  // namespace lcdcheck
