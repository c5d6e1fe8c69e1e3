#include "tb/engines/verilator/program/log.h"

#include <algorithm>
#include <array>
#include <sstream>

#include "models/core/text.h"
#include "tb/design/reading/cures.h"
#include "tb/os/tool.h"

namespace lcdcheck {
namespace {

constexpr std::string_view kRenameAdvice =
    "a signal cannot share a type's name, and Verilator has the types process, mailbox and "
    "semaphore in any language: rename the signal";
constexpr std::string_view kRangeAdvice =
    "the width of a part select must be constant: write [base +: width], or a shift and a mask";

// Some faults have an older and a newer wording.
constexpr std::array kCures = {
    Cure{"Cannot find include file", kMissingIncludeAdvice},
    Cure{"containing module: 'lcdcheck_", kOwnModuleAdvice},
    Cure{"Cannot find file containing module", kMissingModuleAdvice},
    Cure{"PROCASSWIRE", "declare what an always block assigns as reg or logic"},
    Cure{"unexpected TYPE-IDENTIFIER", kRenameAdvice},
    Cure{"Data type used where a non-data type is expected", kRenameAdvice},
    Cure{"value of [a:b] isn't a constant", kRangeAdvice},
};

}  // namespace

std::vector<std::string> each_after(const std::string& text, std::string_view label, char end) {
  std::vector<std::string> found;
  for (std::size_t at = text.find(label); at != std::string::npos; at = text.find(label, at)) {
    at += label.size();
    found.push_back(text.substr(at, text.find(end, at) - at));
  }
  return found;
}

std::vector<std::string> messages_in(const std::string& output, std::string_view kind) {
  std::vector<std::string> messages;
  std::istringstream lines(output);
  bool wanted = false;
  for (std::string line; std::getline(lines, line);) {
    if (starts_with(line, "%") || starts_with(line, "- ")) {
      wanted = starts_with(line, kind) && !contains(line, "Exiting due to") &&
               !contains(line, "Command Failed");
      if (wanted) messages.emplace_back();
    }
    if (wanted) messages.back() += line + "\n";
  }
  return messages;
}

std::string place_of_error(const std::string& output, std::string_view kind) {
  const std::vector<std::string> errors = messages_in(output, kind);
  if (errors.empty()) return "";
  // "%Error: lcd.v:12:5: ..."
  const std::string& error = errors.front();
  const std::size_t begin = error.find(' ') + 1;
  return error.substr(begin, error.rfind(':', error.find(": ", begin) - 1) - begin);
}

WrongEngine build_failure(const std::string& output) {
  std::string errors;
  for (const std::string& message : messages_in(output, "%Error")) errors += message;
  std::string text =
      "Verilator cannot build the design:" + excerpt_of(errors.empty() ? output : errors);
  const auto fits = [&](const Cure& cure) { return contains(errors, cure.symptom); };
  const auto* cure = std::find_if(kCures.begin(), kCures.end(), fits);
  if (cure != kCures.end()) text += "\nhelp: " + std::string(cure->advice);
  const std::string first = errors.substr(0, errors.find('\n'));
  if (first.empty()) return {text, "Verilator crashes on the design"};
  return {text,
          "Verilator refuses the design (" + printable(first.substr(first.find(' ') + 1)) + ")"};
}

}  // namespace lcdcheck
