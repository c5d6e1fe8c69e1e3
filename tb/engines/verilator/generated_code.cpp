#include "tb/engines/verilator/generated_code.h"

#include <algorithm>

#include "models/core/text.h"
#include "tb/engines/verilator/program/log.h"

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

}  // namespace lcdcheck
