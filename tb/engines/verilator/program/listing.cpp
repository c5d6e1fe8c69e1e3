#include "tb/engines/verilator/program/listing.h"

#include <cstdio>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

/// A location is a file's id, the line and the column: "c,12,5,12,9" or "c,12:5,12:9".
void locate(SyntaxNode& node, const char* location) {
  std::sscanf(location, "%*[^,],%d%*c%d", &node.line, &node.column);
}

std::string with_brackets(const std::string& path) {
  return replaced(replaced(path, "__BRA__", "["), "__KET__", "]");
}

/// Verilator writes a character that C++ would not take as "__0" and two hex digits.
std::string decoded(std::string name) {
  for (std::size_t at = name.find("__0"); at != name.npos; at = name.find("__0", at + 1)) {
    name.replace(at, 5, 1, static_cast<char>(std::strtol(name.substr(at + 3, 2).c_str(), {}, 16)));
  }
  return name;
}

/// Reads "32'sh1f".
int constant_of(const pugi::xml_node& node) {
  const std::string text = node.attribute("name").value();
  return static_cast<int>(std::strtoul(text.c_str() + text.find('h') + 1, nullptr, 16));
}

SyntaxNode node_of(const pugi::xml_node& element) {
  SyntaxNode node{element.name()};
  for (const pugi::xml_attribute& attribute : element.attributes()) {
    const std::string_view key = attribute.name();
    if (key == "name") node.name = attribute.value();
    if (key == "origName") node.source_name = decoded(attribute.value());
    if (key == "dir" || key == "direction" || key == "edgeType") {
      node.detail = lower_case(attribute.value());
    }
    if (key == "param" || key == "localparam") node.detail = key;
    if (key == "dotted") node.scope = with_brackets(attribute.value());
    if (key == "id" || key == "pinIndex") node.id = attribute.value();
    if (key == "dtype_id" || key == "sub_dtype_id" || key == "defName" || key == "portIndex") {
      node.target = attribute.value();
    }
    if (key == "left") node.range = {attribute.as_int(), element.attribute("right").as_int()};
    if (key == "loc") locate(node, attribute.value());
  }
  if (node.kind == "module" || node.kind == "iface") node.id = node.name;
  if (node.kind == "basicdtype") node.detail = node.name;
  if (const pugi::xml_node range = element.child("range")) {
    node.range = {constant_of(range.first_child()), constant_of(range.last_child())};
  }
  for (const pugi::xml_node& child : element) node.children.push_back(node_of(child));
  return node;
}

/// Gives the kinds and details that the XML has other words for.
void call_as_in_xml(SyntaxNode& node) {
  if (node.kind == "assignw") node.kind = "contassign";
  // An `assign` is within an "always" there, and may have been split into several.
  std::vector<SyntaxNode> items;
  for (SyntaxNode& item : node.children) {
    if (item.kind == "always" && !item.children.empty() && item.children[0].kind == "contassign") {
      for (SyntaxNode& assignment : item.children) items.push_back(std::move(assignment));
    } else {
      items.push_back(std::move(item));
    }
  }
  node.children = std::move(items);
  if (node.kind == "cell") node.kind = "instance";
  if (node.kind == "genblock") node.kind = "begin";
  if (node.kind == "pin") {
    node.kind = "port";
    if (!node.children.empty() && node.children[0].detail == "wr") node.detail = "out";
  }
}

SyntaxNode node_of(const nlohmann::ordered_json& object) {
  SyntaxNode node{lower_case(object.value("type", "")), object.value("name", ""),
                  decoded(object.value("origName", ""))};
  locate(node, object.value("loc", "").c_str());
  node.scope = with_brackets(object.value("dotted", ""));
  for (const char* key : {"direction", "edgeType", "access"}) {
    const auto word = object.find(key);  // The direction of a pull is no word.
    if (word != object.end() && word->is_string())
      node.detail += lower_case(word->get<std::string>());
  }
  if (object.value("varType", "") == "GPARAM") node.detail = "param";
  if (node.kind == "basicdtype") node.detail = object.value("keyword", "");
  if (object.value("varType", "") == "LPARAM") node.detail = "localparam";
  node.id = object.value("addr", "");
  for (const char* key : {"dtypep", "refDTypep", "modp", "modVarp"}) {
    node.target = object.value(key, node.target);
  }
  BitSelect range{};
  if (std::sscanf(object.value("range", "").c_str(), "%d:%d", &range.left, &range.right) == 2 ||
      std::sscanf(object.value("declRange", "").c_str(), "[%d:%d]", &range.left, &range.right) ==
          2) {
    node.range = range;
  }
  for (const auto& [key, member] : object.items()) {
    if (!member.is_array()) continue;
    SyntaxNode& parent = node.kind == "if" && key != "condp"
                             ? node.children.emplace_back(SyntaxNode{"begin"})
                             : node;
    for (const auto& child : member) {
      // Verilator's own package is no part of the user's text.
      if (child.is_object() && (key != "modulesp" || child.value("name", "") != "std"))
        parent.children.push_back(node_of(child));
    }
  }
  call_as_in_xml(node);
  return node;
}

Error unreadable_tree(const char* why) {
  return Error{"cannot read Verilator's syntax tree (is the disk full?): " + printable(why)};
}

}  // namespace

SyntaxTree tree_from_xml(const std::string& text) {
  pugi::xml_document document;
  if (const auto parsed = document.load_buffer(text.data(), text.size()); !parsed) {
    throw unreadable_tree(parsed.description());
  }
  return node_of(document.child("verilator_xml").child("netlist")).children;
}

SyntaxTree tree_from_json(const std::string& text) try {
  return node_of(nlohmann::ordered_json::parse(text)).children;
} catch (const nlohmann::json::exception& error) {
  throw unreadable_tree(error.what());
}

}  // namespace lcdcheck
