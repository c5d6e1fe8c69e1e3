#include "tb/engines/verilator/program/log.h"

#include <array>
#include <cstdlib>
#include <sstream>
#include <utility>

#include "models/core/text.h"
#include "tb/engines/cures.h"
#include "tb/os/tool.h"

namespace lcdcheck {
namespace {

constexpr std::string_view kRenameAdvice =
    "a signal cannot share a type's name, and Verilator has the types process, mailbox and "
    "semaphore in any language: rename the signal";
constexpr std::string_view kInstanceAdvice =
    "some synthesis tools take an instance with no name, but Verilog needs one, as in "
    "\"divider u1 (...);\"";

constexpr std::string_view kIcarusAdvice = "this is a limit of Verilator, so try --engine icarus";

// Some faults have an older and a newer wording.
constexpr std::array kCures = {
    Cure{"Cannot find include file", kMissingIncludeAdvice},
    Cure{"containing module: 'lcdcheck_", kOwnModuleAdvice},
    Cure{"Cannot find file containing module", kMissingModuleAdvice},
    Cure{"not converted): VARXREF", kIcarusAdvice},
    Cure{"tristate construct", kTristateAdvice},
    Cure{"PROCASSWIRE", "declare what an always block assigns as reg or logic"},
    Cure{"unexpected TYPE-IDENTIFIER", kRenameAdvice},
    Cure{"Data type used where a non-data type is expected", kRenameAdvice},
    Cure{"unexpected '(', expecting IDENTIFIER", kInstanceAdvice},
    Cure{"module must be named", kInstanceAdvice},
    Cure{"Unsupported", kIcarusAdvice},
};

/// The file and the line of "%Error: lcd.v:12:5: ...".
std::pair<std::string, long> place_of(const std::string& error) {
  const std::size_t colon = error.find(':', error.find(' '));
  if (colon == std::string::npos) return {};
  return {error.substr(0, colon), std::strtol(error.c_str() + colon + 1, nullptr, 10)};
}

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
    if (line.rfind('%', 0) == 0 || line.rfind("- ", 0) == 0) {
      wanted = line.rfind(kind, 0) == 0 && !contains(line, "Exiting due to") &&
               !contains(line, "Command Failed");
      if (wanted) messages.emplace_back();
    }
    if (wanted) messages.back() += line + "\n";
  }
  return messages;
}

bool got_further(const std::string& output, const std::string& other) {
  const std::vector<std::string> errors = messages_in(output, "%Error");
  const std::vector<std::string> others = messages_in(other, "%Error");
  if (errors.empty() || others.empty()) return false;
  const auto [file, line] = place_of(errors.front());
  const auto [other_file, other_line] = place_of(others.front());
  return file == other_file ? line > other_line : errors.size() < others.size();
}

Error build_failure(const std::string& output) {
  std::string errors;
  for (const std::string& message : messages_in(output, "%Error")) errors += message;
  std::string text =
      "Verilator cannot build the design:" + excerpt_of(errors.empty() ? output : errors);
  for (const Cure& cure : kCures) {
    if (contains(errors, cure.symptom)) return Error{text + "\nhelp: " + std::string(cure.advice)};
  }
  return Error{text};
}

}  // namespace lcdcheck
