#include "tb/design/text/declarations.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "models/core/text.h"
#include "tb/design/constructs/searches/searches.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

// The keywords that SystemVerilog has added to Verilog, and the classes that Verilator predefines.
constexpr std::string_view kLaterKeywords =
    " accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof bit "
    "break byte chandle checker class clocking const constraint context continue cover covergroup "
    "coverpoint cross dist do endchecker endclass endclocking endgroup endinterface endpackage "
    "endprogram endproperty endsequence enum eventually expect export extends extern final "
    "first_match foreach forkjoin global iff ignore_bins illegal_bins implements implies import "
    "inside int interconnect interface intersect join_any join_none let local logic longint "
    "matches "
    "modport nettype new nexttime null package packed priority program property protected pure "
    "rand "
    "randc randcase randsequence ref reject_on restrict return s_always s_eventually s_nexttime "
    "s_until s_until_with sequence shortint shortreal soft solve static string strong struct super "
    "sync_accept_on sync_reject_on tagged this throughout timeprecision timeunit type typedef "
    "union "
    "unique unique0 until until_with untyped var virtual void wait_order weak wildcard with "
    "within ";

/// Whether a word that may be a keyword is being declared as a name.
bool is_declared_at(const Tokens& tokens, std::size_t at) {
  if (is_one_of(tokens[at - 1], {"module", "task"}))
    return is_one_of(tokens[at + 1], {"(", ";", "#"});
  if (tokens[at + 1] == "(") return tokens[at + 2] == "." && tokens[at] != "new";  // An instance.
  const bool array = tokens[at + 1] == "[" && tokens[tokens.after_group(at + 1)] == ";";
  return (array || is_one_of(tokens[at + 1], {",", ";", ")", "="})) &&
         declaration_at(tokens, at)
             .says(tokens, {"input", "output", "inout", "reg", "wire", "integer", "parameter",
                            "localparam"}) &&
         tokens[at - 1] != "=";
}

/// The statements of all the procedures and tasks of a module.
std::vector<AssignmentText> procedural_assignments(const Tokens& tokens, const ModuleText& module) {
  std::vector<AssignmentText> all;
  for (std::size_t at = module.body.begin; at < module.body.end; ++at) {
    const bool process = tokens[at] == "initial" || starts_with(tokens[at], "always");
    if (!process && tokens[at] != "task") continue;
    const Span body = process ? body_of_process(tokens, at) : routine_at(tokens, at).body;
    const std::vector<AssignmentText> own = assignments_in(tokens, body);
    all.insert(all.end(), own.begin(), own.end());
    at = std::max(at, body.end - 1);
  }
  return all;
}

/// Writes a port's kind before it, and gives the port after it the one that it had shared.
void give_kind(const Tokens& tokens, const DeclarationText& port, const std::string& kind,
               Edits& edits) {
  if (port.kind.end == port.name) edits.replace(port.kind, " ");
  edits.replace(port.name, " " + kind + copy_of(tokens, {port.name, port.name + 1}));
  const std::size_t comma = tokens.find(port.name, {",", ";"});
  const bool shares = tokens[comma] == "," && is_one_of(tokens[comma + 2], {",", ")", ";", "="});
  if (shares && !edits.has(comma + 1)) {
    edits.replace(comma + 1, copy_of(tokens, port.kind) + copy_of(tokens, {comma + 1, comma + 2}));
  }
}

std::string without_variable_keywords(const Tokens& tokens, Span kind) {
  return copy_of(tokens, kind, {{"reg", ""}, {"logic", ""}, {"var", ""}});
}

}  // namespace

Sites keywords_as_names(const Survey& survey, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  const auto is_old = [&](std::size_t at) {
    const std::filesystem::path extension =
        std::filesystem::path(survey.text.file_of(at)).extension();
    return extension != ".sv" && extension != ".svh";
  };
  Sites sites;
  std::set<std::string> names;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const std::string word(tokens[at]);
    if (!contains(kLaterKeywords, " " + word + " ") || !is_old(at) || !is_declared_at(tokens, at))
      continue;
    if (names.insert(word).second) sites.push_back({at, word});
  }
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const std::string word(tokens[at]);
    if (names.count(word) != 0 && (is_old(at) || tokens[at - 1] == "."))
      edits.replace(at, "\\" + word + " ");
  }
  return sites;
}

Sites redeclared_ports(const Survey& survey, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  Sites sites;
  for (const ModuleText& module : survey.text.modules()) {
    const std::vector<DeclarationText> inside = declarations_in(tokens, module, true);
    for (const DeclarationText& port : ports_of(tokens, module)) {
      const std::string name = tokens.name_at(port.name);
      const auto again = std::find_if(inside.begin(), inside.end(), [&](const auto& other) {
        return tokens.name_at(other.name) == name &&
               !other.says(tokens, {"input", "output", "inout"});
      });
      if (again == inside.end() || !port.says(tokens, {"input", "output", "inout"})) continue;
      sites.push_back({again->name, name});
      const bool variable = !again->says(tokens, {"wire", "tri"});
      const std::string direction(tokens[port.kind.begin]);
      Span bits = port.kind;
      while (!bits.empty() && !is_one_of(tokens[bits.begin], {"[", "signed"})) ++bits.begin;
      const std::string type = bits.empty() ? copy_of(tokens, again->kind)
                                            : (variable ? " reg" : " wire") + copy_of(tokens, bits);
      if (direction != "input") give_kind(tokens, port, direction + type, edits);
      // The second declaration may be one of a list, so it stays, under another name.
      edits.replace(again->name, twin_of(name, "again"));
      if (again->value.empty()) continue;
      edits.put_after(again->last, fmt::format("{} {}={};", variable ? "initial" : "assign",
                                               copy_of(tokens, {port.name, port.name + 1}),
                                               copy_of(tokens, again->value)));
      again->drop_value(edits);
    }
  }
  return sites;
}

Sites inout_registers(const Survey& survey, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  Sites sites;
  for (const ModuleText& module : survey.text.modules()) {
    std::vector<DeclarationText> all = ports_of(tokens, module);
    for (const DeclarationText& inside : declarations_in(tokens, module, true))
      all.push_back(inside);
    std::set<std::string> inouts;
    for (const DeclarationText& each : all) {
      if (each.says(tokens, {"inout"})) inouts.insert(tokens.name_at(each.name));
    }
    for (const DeclarationText& each : all) {
      const std::string name = tokens.name_at(each.name);
      if (inouts.count(name) == 0 || !each.says(tokens, {"reg", "logic"})) continue;
      const std::string driver = twin_of(name, "out");
      bool assigned = !each.value.empty();
      for (const AssignmentText& assignment : procedural_assignments(tokens, module)) {
        for (const Span part : parts_of(tokens, assignment.target)) {
          if (tokens.name_at(part.begin) != name) continue;
          edits.replace(part.begin, driver);
          assigned = true;
        }
      }
      if (!assigned && !each.says(tokens, {"reg"})) continue;
      if (each.says(tokens, {"inout"})) {
        give_kind(tokens, each, without_variable_keywords(tokens, each.kind), edits);
        each.drop_value(edits);
        edits.put_after(each.last,
                        each.twin(tokens, "reg", driver,
                                  each.value.empty() ? "" : copy_of(tokens, each.value)));
      } else {
        edits.replace(each.name, driver);
      }
      if (!assigned) continue;
      edits.put_before(module.body.end, fmt::format(" assign \\{} = {};", name, driver));
      sites.push_back({each.name, name});
    }
  }
  return sites;
}

}  // namespace lcdcheck
