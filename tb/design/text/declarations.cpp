#include "tb/design/text/declarations.h"

#include <fmt/format.h>

#include <algorithm>

namespace lcdcheck {
namespace {

bool is_direction(std::string_view token) { return is_one_of(token, {"input", "output", "inout"}); }

bool is_four_state_kind(std::string_view token) {
  return is_one_of(token, {"reg", "logic", "wire", "tri", "tri0", "tri1", "wand", "wor", "uwire"});
}

/// Whether an item or a statement can begin after the token at `at`.
bool ends_what_went_before(const Tokens& tokens, std::size_t at) {
  const std::string_view token = tokens[at];
  if (token == ")") {
    return is_one_of(tokens[tokens.start_of_group(at) - 1], {"if", "for", "case"});
  }
  return token.empty() ||
         is_one_of(token, {";", ":", "begin", "end", "fork", "join", "else", "generate",
                           "endgenerate", "endcase", "endtask", "endfunction", "endspecify"}) ||
         (tokens[at - 1] == ":" &&
          is_one_of(tokens[at - 2], {"begin", "end", "fork", "endtask", "endfunction"}));
}

/// Goes back over the words and ranges before a name.
std::size_t start_of_kind(const Tokens& tokens, std::size_t name) {
  std::size_t at = name;
  while (!ends_what_went_before(tokens, at - 1) && !is_one_of(tokens[at - 1], {",", "("}))
    at = tokens.start_of_group(at - 1);
  return at;
}

/// The name that is declared between two commas, of which the second is at `comma`.
std::size_t name_before(const Tokens& tokens, std::size_t comma) {
  std::size_t name = comma - 1;
  for (std::size_t at = comma; at > 0 && !is_one_of(tokens[at - 1], {",", "(", ";"});) {
    at = tokens.start_of_group(at - 1);
    if (tokens[at] == "=") name = at - 1;
  }
  while (tokens[name] == "]") name = tokens.start_of_group(name) - 1;
  return name;
}

/// The names in a list of declarations, which ends at a semicolon or a bracket.
void add_list(const Tokens& tokens, std::size_t at, std::vector<DeclarationText>& found) {
  do {
    at = tokens.find(at + 1, {",", ";"});
    const std::size_t name = name_before(tokens, at);
    if (is_word(tokens[name])) found.push_back(declaration_at(tokens, name));
  } while (tokens[at] == ",");
}

}  // namespace

bool DeclarationText::says(const Tokens& tokens,
                           std::initializer_list<std::string_view> words) const {
  for (std::size_t at = kind.begin; at < kind.end; ++at) {
    if (is_one_of(tokens[at], words)) return true;
  }
  return false;
}

std::string DeclarationText::twin(const Tokens& tokens, std::string_view keyword,
                                  const std::string& called, const std::string& start) const {
  const std::string rest = (start.empty() ? "" : "= " + start) + ";";
  // To write such a type out again would make another.
  if (says(tokens, {"enum", "struct", "union"}))
    return fmt::format(" var type({}) {}{}", copy_of(tokens, {name, name + 1}), called, rest);
  Span type = kind;
  while (!type.empty() &&
         (is_direction(tokens[type.begin]) || is_four_state_kind(tokens[type.begin]) ||
          is_one_of(tokens[type.begin], {"var", "parameter", "localparam"})))
    ++type.begin;
  const bool named = !type.empty() && !is_one_of(tokens[type.begin], {"[", "signed", "unsigned"});
  return fmt::format(" {}{}{}{}{}", named && keyword == "reg" ? "" : keyword, copy_of(tokens, type),
                     called, copy_of(tokens, dimensions), rest);
}

void DeclarationText::drop_value(Edits& edits) const {
  if (!value.empty()) edits.replace({value.begin - 1, value.end}, " ");
}

DeclarationText declaration_at(const Tokens& tokens, std::size_t name) {
  DeclarationText declaration{name, {name, name}, {name + 1, name + 1}};
  for (std::size_t first = name; first < tokens.size(); first = name_before(tokens, first - 1)) {
    declaration.kind = {start_of_kind(tokens, first), first};
    if (!declaration.kind.empty() || tokens[first - 1] != ",") break;
  }
  std::size_t& at = declaration.dimensions.end;
  while (tokens[at] == "[") at = tokens.after_group(at);
  if (tokens[at] == "=") declaration.value = {at + 1, tokens.find(at, {",", ";"})};
  declaration.last = at;
  while (declaration.last < tokens.size() && tokens[declaration.last] != ";") ++declaration.last;
  return declaration;
}

std::vector<DeclarationText> ports_of(const Tokens& tokens, const ModuleText& module) {
  std::vector<DeclarationText> found;
  if (!module.ports.empty()) add_list(tokens, module.ports.begin - 1, found);
  return found;
}

std::vector<DeclarationText> declarations_in(const Tokens& tokens, const ModuleText& module,
                                             bool outermost) {
  std::vector<DeclarationText> found;
  int depth = 0;
  for (std::size_t at = module.body.begin; at < module.body.end; ++at) {
    const std::string_view token = tokens[at];
    if (is_one_of(token, {"begin", "task", "function"})) ++depth;
    if (is_one_of(token, {"end", "endtask", "endfunction"})) --depth;
    const bool declares = is_direction(token) || is_four_state_kind(token) ||
                          is_one_of(token, {"integer", "int", "bit", "byte"});
    const bool begins = tokens[at - 1] == "(" ? !outermost : ends_what_went_before(tokens, at - 1);
    if (declares && begins && (depth == 0 || !outermost)) add_list(tokens, at, found);
  }
  return found;
}

bool is_a_stub(const Tokens& tokens, const ModuleText& module) {
  for (std::size_t at = module.body.begin; at < module.body.end; at = tokens.find(at, {";"}) + 1) {
    const bool constant = is_one_of(tokens[at], {"parameter", "localparam"});
    const bool plain =
        is_one_of(tokens[at], {"input", "output", "inout", "wire", "reg", "logic"}) &&
        tokens[tokens.find(at, {";", "="})] == ";";
    if (!constant && !plain) return false;
  }
  return true;
}

Span item_at(const Tokens& tokens, std::size_t at) {
  Span item{at, at};
  // A colon within brackets, or after a question mark, is no label's.
  while (item.begin > 0 && tokens[item.begin - 1] != ";") --item.begin;
  for (std::size_t next = item.begin; next < at && tokens[next] != "=";) {
    next = tokens.after_group(next);
    if (next <= at && ends_what_went_before(tokens, next - 1)) item.begin = next;
  }
  item.end = tokens.find(item.begin, {";"}) + 1;
  return item;
}

}  // namespace lcdcheck
