#include "tb/design/interface_ports.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>

#include "models/core/text.h"
#include "tb/design/text/tokens.h"

namespace lcdcheck {
namespace {

using Names = std::set<std::string>;

/// Reads "TYPE name", "TYPE.MODPORT name" and a name that follows one of those after a comma.
InterfaceHeader header_at(const Tokens& tokens, std::size_t at, const Names& interfaces) {
  InterfaceHeader header{tokens.name_at(at)};
  for (; at < tokens.size() && tokens[at] != "endmodule"; ++at) {
    if (interfaces.count(tokens.name_at(at)) == 0 || tokens[at - 1] == "virtual") continue;
    InterfaceHeader::Port port{"", tokens.name_at(at), ""};
    if (tokens[at + 1] == ".") port.modport = tokens.name_at(at += 2);
    for (; tokens[at + 2] == "," || tokens[at + 2] == ")" || tokens[at + 2] == ";"; at += 2) {
      port.name = tokens.name_at(at + 1);
      header.ports.push_back(port);
      if (tokens[at + 2] != ",") break;
    }
  }
  return header;
}

/// With no modport, nothing says which way a member goes, and only a port of the interface is
/// taken for an input.
Signal::Direction direction_in(const SyntaxNode& interface, const std::string& modport,
                               const SyntaxNode& member) {
  std::string way = !modport.empty() ? "" : member.detail == "input" ? "in" : "out";
  for (const SyntaxNode& item : interface.children) {
    if (item.kind != "modport" || item.name != modport) continue;
    for (const SyntaxNode& listed : item.children) {
      if (listed.name == member.name) way = listed.detail;
    }
  }
  if (way.empty()) return Signal::Direction::kUnknown;
  if (way == "inout") return Signal::Direction::kInout;
  return way.front() == 'i' ? Signal::Direction::kInput : Signal::Direction::kOutput;
}

}  // namespace

std::vector<InterfaceHeader> tops_with_interfaces(const std::string& verilog,
                                                  const std::string& top) {
  const Tokens tokens(verilog);
  Names interfaces;
  std::map<std::string, int> mentions;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at - 1] == "interface") interfaces.insert(tokens.name_at(at));
    if (tokens[at - 2] != "endmodule") ++mentions[tokens.name_at(at)];
  }
  std::vector<InterfaceHeader> tops;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at - 1] != "module") continue;
    InterfaceHeader header = header_at(tokens, at, interfaces);
    const bool is_top = top.empty() ? mentions[header.module] <= 1 : header.module == top;
    if (is_top && !header.ports.empty()) tops.push_back(std::move(header));
  }
  return tops;
}

std::string for_parameters(const std::set<std::string>& parameters, std::string_view pattern) {
  std::vector<std::string> terms;
  terms.reserve(parameters.size());
  for (const std::string& name : parameters) {
    terms.push_back(fmt::format(fmt::runtime(pattern), escaped(name)));
  }
  return terms.empty() ? "" : fmt::format("#({}) ", fmt::join(terms, ", "));
}

std::string shell_for(const InterfaceHeader& header, const std::string& parameters,
                      const std::string& overrides) {
  std::string instances;
  std::vector<std::string> connections;
  for (const InterfaceHeader::Port& port : header.ports) {
    instances += fmt::format("  {} {} ();\n", escaped(port.type), escaped(port.name));
    connections.push_back(fmt::format(".{0}({0})", escaped(port.name)));
  }
  return fmt::format("module {} {};\n{}  {} {} {} ({});\nendmodule\n", kShellModule, parameters,
                     instances, escaped(header.module), overrides, kTopInShell,
                     fmt::join(connections, ", "));
}

void add_interfaces(const InterfaceHeader& header, const Circuit& shell, Design& design) {
  for (const InterfaceHeader::Port& port : header.ports) {
    const SyntaxNode& interface = *shell.root().named.at(port.name)->node;
    design.interfaces.push_back({port.name, port.type});
    for (const SyntaxNode& item : interface.children) {
      if (item.kind != "var" || contains(item.detail, "param")) continue;
      Signal member = shell.definitions().signal_of(item);
      if (item.detail == "input") design.interfaces.back().own_ports.push_back(member.name);
      member.scope = port.name;
      member.net = design.top.ports.size();
      member.direction = direction_in(interface, port.modport, item);
      if (member.direction != Signal::Direction::kUnknown) design.top.ports.push_back(member);
    }
  }
}

}  // namespace lcdcheck
