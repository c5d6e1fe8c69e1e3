#include "tb/engines/verilator/generated_code.h"

#include <algorithm>
#include <bitset>
#include <cctype>
#include <cstdlib>
#include <map>
#include <set>

#include "models/core/text.h"
#include "tb/engines/verilator/program/log.h"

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

/// The member that is copied to `level`, or nothing if an expression is.
std::string signal_kept_in(const std::string& level, const std::string& code) {
  for (const std::string& rest : each_after(code, level + " ", ';')) {
    const std::vector<std::string> members = members_in(rest);
    if (members.size() == 1 && contains(rest, "= ") && !contains(rest, "(")) return members.front();
  }
  return "";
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

/// The members that hold a signal's last level, by the sensitivity lists that they are in.
struct Sensitivities {
  Names in_company;  ///< In a list of several edges.
  Names alone;

  void add(const std::vector<std::string>& list, bool edges_only) {
    (list.size() > 1 && edges_only ? in_company : alone).insert(list.begin(), list.end());
  }
};

/// Older Verilators have a trigger for each list, set by a statement of its own.
void add_listed_triggers(const std::string& code, Sensitivities& sensitivities) {
  const std::string triggers = body_of(code, "___024root___eval_triggers__act(");
  for (const std::string& statement : each_after(triggers, ";", ';')) {
    if (!contains(statement, "Triggered.at(") && !contains(statement, "Triggered.set")) continue;
    std::vector<std::string> members = members_in(statement);
    members.erase(std::stable_partition(members.begin(), members.end(), is_last_level),
                  members.end());
    sensitivities.add(members, !contains(statement, "!=") && !contains(statement, "^"));
  }
}

/// Newer ones have a bit for each edge, which their debugging code names, and a mask for each list.
void add_masked_triggers(const std::string& code, Sensitivities& sensitivities) {
  std::map<unsigned long, std::string> level_of_bit;
  for (const std::string& line : each_after(code, "' region trigger index ", '\n')) {
    const std::vector<std::string> signal = each_after(line, "edge ", ')');
    if (signal.size() != 1) continue;
    level_of_bit[std::strtoul(line.c_str(), nullptr, 10)] =
        "__Vtrigprevexpr___TOP__" + replaced(signal.front(), ".", "__DOT__") + "__0";
  }
  for (const std::string& condition : each_after(code, " if ((", ')')) {
    if (!contains(condition, "ULL & vlSelfRef.__VnbaTriggered[0U]")) continue;
    const std::bitset<64> mask(std::strtoull(condition.c_str(), nullptr, 0));
    std::vector<std::string> list;
    for (const auto& [bit, level] : level_of_bit) {
      if (bit < mask.size() && mask[bit]) list.push_back(level);
    }
    sensitivities.add(list, list.size() == mask.count());
  }
}

}  // namespace

bool has_plain_eval(const std::string& code) {
  // With events, classes or a trace, it also has something to tell the symbol table.
  const std::string body = body_of(code, "Vdesign::eval_step(");
  const std::vector<std::string> told = each_after(body, " vlSymsp->", ' ');
  return contains(body, "Vdesign___024root___eval(&(vlSymsp->TOP));") &&
         std::all_of(told.begin(), told.end(), [&](const std::string& member) {
           return member == "__Vm_didInit" ||
                  (contains(member, "__Vm_deleter.") && !contains(code, "VL_NEW"));
         });
}

// A reset, unlike a clock, is never alone in a sensitivity list, and the logic tests it.
std::vector<std::string> last_reset_levels(const std::string& code) {
  Sensitivities sensitivities;
  add_listed_triggers(code, sensitivities);
  add_masked_triggers(code, sensitivities);
  const Names tested = members_tested_in(code);
  std::vector<std::string> levels;
  for (const std::string& level : sensitivities.in_company) {
    const std::string signal = signal_kept_in(level, code);
    const bool is_clock = sensitivities.alone.count(level) != 0 || signal.rfind("clock_", 0) == 0;
    if (!is_clock && tested.count(signal) != 0) levels.push_back(level);
  }
  return levels;
}

}  // namespace lcdcheck
