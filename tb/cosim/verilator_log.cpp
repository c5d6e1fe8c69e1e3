#include "tb/cosim/verilator_log.h"

#include <array>
#include <sstream>

#include "tb/cosim/tool.h"

namespace lcdcheck {
namespace {

struct Cure {
  std::string_view symptom;
  std::string_view advice;
};

constexpr std::array kCures = {
    Cure{"Cannot find include file", "name the include file's folder with -I"},
    Cure{"Cannot find file containing module",
         "add the file that holds the module; a vendor's primitive needs a model of its own"},
    Cure{"tristate construct",
         "Verilator cannot keep a Z in a register: keep the data and an enable in "
         "registers, and write \"assign db = enable ? data : 'bz;\""},
    Cure{"PROCASSWIRE", "declare what an always block assigns as reg or logic"},
};

}  // namespace

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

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
