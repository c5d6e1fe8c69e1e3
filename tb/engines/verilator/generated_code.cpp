#include "tb/engines/verilator/generated_code.h"

#include <algorithm>

#include "models/core/text.h"
#include "tb/engines/verilator/program/log.h"
#include "tb/os/tool.h"

namespace lcdcheck {
namespace {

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

/// Whether eval_step calls the root's eval, and uses no member of the symbol table but `harmless`.
bool calls_the_root(const std::string& code, const Words& harmless) {
  const std::string body = body_of(code, "Vdesign::eval_step(");
  const Words told = each_after(body, " vlSymsp->", ' ');
  return contains(body, "Vdesign___024root___eval(&(vlSymsp->TOP));") &&
         std::all_of(told.begin(), told.end(), [&](const std::string& member) {
           return std::any_of(harmless.begin(), harmless.end(),
                              [&](const std::string& name) { return starts_with(member, name); });
         });
}

/// Whether the library's loop has just the regions that the twin knows.
bool has_known_regions(const std::string& code) {
  const Words known = words_of(
      "_step _end_step Begin End Static Initial Stl Sample Ico Act Inact Nba Obs React Postponed "
      "Final");
  const Words defined =
      each_after(code, "void Vdesign::eval", '(') + each_after(code, "bool Vdesign::eval", '(');
  return contains(body_of(code, "Vdesign::eval_step("), "m_evalLoop.eval();") &&
         std::all_of(defined.begin(), defined.end(), [&](const std::string& name) {
           return std::count(known.begin(), known.end(), name) != 0;
         });
}

}  // namespace

bool has_plain_eval(const std::string& code) {
  // With events, classes or a trace, it also has something to tell the symbol table.
  return calls_the_root(code, contains(code, "VL_NEW") ? Words{"__Vm_didInit"}
                                                       : Words{"__Vm_didInit", "__Vm_deleter."});
}

bool evaluates_only_the_root(const std::string& code) {
  return calls_the_root(code, {"__Vm_didInit", "__Vm_deleter.", "__Vm_activity"}) ||
         has_known_regions(code);
}

}  // namespace lcdcheck
