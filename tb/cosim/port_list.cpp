#include "tb/cosim/port_list.h"

#include <cstdio>
#include <cstdlib>
#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <pugixml.hpp>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

using Json = nlohmann::json;

/// An entry of Verilator's type table, in either format.
struct Type {
  std::string kind;     ///< "basicdtype", "packarraydtype", ...
  std::string keyword;  ///< Of a basic type: "logic", "real".
  std::optional<std::pair<int, int>> range;
  std::vector<std::string> parts;  ///< The ids of what it names, holds or is made of.
};
using TypeTable = std::map<std::string, Type>;

/// The type that `id` names, through any typedef or enum. Null if there is none.
const Type* resolve(const TypeTable& types, const std::string& id) {
  const auto found = types.find(id);
  if (found == types.end()) return nullptr;
  const Type& type = found->second;
  const bool names_another = type.kind == "refdtype" || type.kind == "enumdtype";
  return names_another && !type.parts.empty() ? resolve(types, type.parts.front()) : &type;
}

/// Zero for a type that is not a plain row of bits.
int width_of(const TypeTable& types, const std::string& id) {
  const Type* type = resolve(types, id);
  if (type == nullptr) return 0;
  const int length = type->range ? std::abs(type->range->first - type->range->second) + 1 : 1;
  if (type->kind == "basicdtype") {
    const bool integral = type->range || type->keyword == "logic" || type->keyword == "bit";
    return integral && type->keyword != "real" ? length : 0;
  }
  if (type->parts.empty()) return 0;
  if (type->kind == "packarraydtype") return length * width_of(types, type->parts.front());
  if (type->kind == "uniondtype") return width_of(types, type->parts.front());
  if (type->kind != "structdtype") return 0;
  int width = 0;
  for (const std::string& member : type->parts) width += width_of(types, member);
  return width;
}

void add_port(TopModule& top, const std::string& name, const std::string& direction,
              const TypeTable& types, const std::string& type_id) {
  static const std::map<std::string, Signal::Direction> directions = {
      {"input", Signal::Direction::kInput},
      {"output", Signal::Direction::kOutput},
      {"inout", Signal::Direction::kInout}};
  const auto known = directions.find(lower_case(direction));
  if (known == directions.end()) return;

  Signal port;
  port.name = name;
  port.direction = known->second;
  port.net = top.ports.size();
  const int width = width_of(types, type_id);
  port.logic = width > 0;
  if (port.logic) {
    const Type& type = *resolve(types, type_id);
    const bool declared = type.kind == "basicdtype" && type.range;
    std::tie(port.left, port.right) = declared ? *type.range : std::pair(width - 1, 0);
    port.ranged = declared || width > 1;
  }
  top.ports.push_back(port);
}

/// Reads "32'sh1f".
int constant_of(const pugi::xml_node& node) {
  const std::string text = node.attribute("name").value();
  return static_cast<int>(std::strtoul(text.c_str() + text.find('h') + 1, nullptr, 16));
}

Type type_of(const pugi::xml_node& node) {
  Type type{node.name(), node.attribute("name").value(), {}, {}};
  if (const pugi::xml_node range = node.child("range")) {
    type.range = {constant_of(range.first_child()), constant_of(range.last_child())};
  } else if (node.attribute("left")) {
    type.range = {node.attribute("left").as_int(), node.attribute("right").as_int()};
  }
  if (const pugi::xml_attribute part = node.attribute("sub_dtype_id")) {
    type.parts.emplace_back(part.value());
  }
  for (const pugi::xml_node& member : node.children("memberdtype")) {
    type.parts.emplace_back(member.attribute("sub_dtype_id").value());
  }
  return type;
}

const Json& children_of(const Json& node, const char* key) {
  static const Json none = Json::array();
  return node.contains(key) ? node[key] : none;
}

Type type_of(const Json& node) {
  Type type{lower_case(node.value("type", "")), node.value("keyword", ""), {}, {}};
  int left = 0;
  int right = 0;
  if (std::sscanf(node.value("range", "").c_str(), "%d:%d", &left, &right) == 2 ||
      std::sscanf(node.value("declRange", "").c_str(), "[%d:%d]", &left, &right) == 2) {
    type.range = {left, right};
  }
  if (node.contains("refDTypep")) type.parts.push_back(node["refDTypep"]);
  for (const Json& member : children_of(node, "membersp")) {
    type.parts.push_back(member.value("dtypep", ""));
  }
  return type;
}

/// Verilator 5.046 added verilogName, as `name` keeps its own codes for unusual characters.
std::string name_of(const Json& node) {
  const std::string name = node.value("verilogName", node.value("name", ""));
  const bool escaped = name.size() > 2 && name.front() == '\\' && name.back() == ' ';
  return escaped ? name.substr(1, name.size() - 2) : name;
}

constexpr const char* kNoModule = "the sources hold no module";

}  // namespace

TopModule top_from_xml(const std::string& text) {
  pugi::xml_document document;
  if (const auto parsed = document.load_buffer(text.data(), text.size()); !parsed) {
    throw Error(std::string("cannot read Verilator's list of ports (is the disk full?): ") +
                parsed.description());
  }
  const pugi::xml_node netlist = document.child("verilator_xml").child("netlist");
  TypeTable types;
  for (const pugi::xml_node& node : netlist.child("typetable")) {
    types[node.attribute("id").value()] = type_of(node);
  }
  // Modules come sorted by their depth in the hierarchy.
  const pugi::xml_node module = netlist.child("module");
  if (!module) throw Error(kNoModule);

  TopModule top;
  top.name = module.attribute("name").value();
  for (const pugi::xml_node& variable : module.children("var")) {
    const std::string name = variable.attribute("name").value();
    if (variable.attribute("param").as_bool()) top.parameters.push_back(name);
    add_port(top, name, variable.attribute("dir").value(), types,
             variable.attribute("dtype_id").value());
  }
  return top;
}

TopModule top_from_json(const std::string& text) try {
  const Json netlist = Json::parse(text);
  TypeTable types;
  for (const Json& table : children_of(netlist, "miscsp")) {
    for (const Json& node : children_of(table, "typesp")) types[node.at("addr")] = type_of(node);
  }
  for (const Json& module : children_of(netlist, "modulesp")) {
    if (module.value("type", "") != "MODULE") continue;
    TopModule top;
    top.name = name_of(module);
    for (const Json& node : children_of(module, "stmtsp")) {
      if (node.value("type", "") != "VAR") continue;
      if (node.value("varType", "") == "GPARAM") top.parameters.push_back(name_of(node));
      add_port(top, name_of(node), node.value("direction", ""), types, node.value("dtypep", ""));
    }
    return top;
  }
  throw Error(kNoModule);
} catch (const Json::exception& error) {
  throw Error("cannot read Verilator's list of ports (is the disk full?): " +
              printable(error.what()));
}

}  // namespace lcdcheck
