#include "tb/options/loose_forms.h"

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/core/units.h"
#include "tb/options/option_table.h"

namespace lcdcheck {
namespace {

template <class Parse>
bool is_a_unit_for(Parse parse, const std::string& word) try {
  parse("1 " + word);
  return true;
} catch (const Error&) {
  return false;
}

bool is_a_unit(const std::string& word) {
  return is_a_unit_for(parse_time, word) || is_a_unit_for(parse_frequency, word);
}

/// Whether `value` ends in a bare number where the option wants a time or a frequency.
bool lacks_a_unit(const OptionRow& row, std::string_view value) {
  const std::string_view form = row.value_name;
  if (!contains(form, "TIME") && !contains(form, "FREQ") && form != "FROM:TO") return false;
  const std::size_t mark = value.find_last_not_of("0123456789.");
  if (value.empty() || mark == value.size() - 1) return false;
  // With no time, PORT=LEVEL[:TIME] ends in a number too.
  const std::size_t optional = form.find('[');
  return optional == std::string_view::npos ||
         (mark != std::string_view::npos && value[mark] == form[optional + 1]);
}

}  // namespace

std::vector<std::string> with_flags_for_help(std::vector<std::string> arguments) {
  std::string& first = arguments.front();
  if (first == "version" || first == "-v" || first == "-V") first = "--version";
  if (first != "help") return arguments;
  if (arguments.size() > 1 && command_called(arguments[1])) return {arguments[1], "--help"};
  return {"--help"};
}

std::vector<std::string> in_usual_form(const std::vector<std::string>& arguments) {
  std::vector<std::string> usual;
  auto next = arguments.begin();
  while (next != arguments.end() && *next != kPassThrough) {
    const std::string word = *next == "-o" ? "--out" : *next;
    usual.push_back(word);
    ++next;
    const OptionRow* row = option_called(word.substr(0, word.find('=')));
    if (row == nullptr || row->value_name.empty()) continue;
    if (word == row->flag && next != arguments.end()) usual.push_back(*next++);
    // The middle word of "20 ms:21 ms" has both a unit and a number.
    while (next != arguments.end() && lacks_a_unit(*row, usual.back()) &&
           is_a_unit(next->substr(0, next->find(':')))) {
      usual.back() += *next++;
    }
  }
  usual.insert(usual.end(), next, arguments.end());
  return usual;
}

}  // namespace lcdcheck
