#include "tb/cosim/syntax_tree.h"

#include <cstdlib>
#include <map>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

using FileNames = std::map<std::string, std::string>;

/// A location is a file's id and then the line: "c,12,5,12,9" or "c,12:5,12:9".
void locate(SyntaxNode& node, const std::string& location, const FileNames& files) {
  const std::size_t line = location.find(',') + 1;
  const auto file = files.find(location.substr(0, line - 1));
  if (file != files.end()) node.file = file->second;
  node.line = std::atoi(location.c_str() + line);
}

SyntaxNode node_of(const pugi::xml_node& element, const FileNames& files) {
  SyntaxNode node{element.name(), element.attribute("name").value()};
  locate(node, element.attribute("loc").value(), files);
  for (const char* key : {"dir", "direction", "edgeType"}) {
    node.detail += lower_case(element.attribute(key).value());
  }
  for (const pugi::xml_node& child : element) node.children.push_back(node_of(child, files));
  return node;
}

SyntaxNode node_of(const nlohmann::ordered_json& object, const FileNames& files) {
  SyntaxNode node{lower_case(object.value("type", "")), object.value("name", "")};
  locate(node, object.value("loc", ""), files);
  for (const char* key : {"direction", "edgeType", "access"}) {
    node.detail += lower_case(object.value(key, ""));
  }
  for (const auto& member : object) {
    if (!member.is_array()) continue;
    for (const auto& child : member) {
      if (child.is_object()) node.children.push_back(node_of(child, files));
    }
  }
  if (node.kind == "assignw") node.kind = "contassign";
  if (node.kind == "pin") {
    node.kind = "port";
    if (!node.children.empty() && node.children[0].detail == "wr") node.detail = "out";
  }
  return node;
}

Error unreadable_tree(const char* why) {
  return Error{"cannot read Verilator's syntax tree (is the disk full?): " + printable(why)};
}

}  // namespace

std::vector<SyntaxNode> modules_from_xml(const std::string& text) {
  pugi::xml_document document;
  if (const auto parsed = document.load_buffer(text.data(), text.size()); !parsed) {
    throw unreadable_tree(parsed.description());
  }
  const pugi::xml_node root = document.child("verilator_xml");
  FileNames files;
  for (const pugi::xml_node& file : root.child("files")) {
    files[file.attribute("id").value()] = file.attribute("filename").value();
  }
  return node_of(root.child("netlist"), files).children;
}

std::vector<SyntaxNode> modules_from_json(const std::string& text, const std::string& meta) try {
  const auto names = nlohmann::ordered_json::parse(meta);
  FileNames files;
  for (const auto& [id, file] : names.at("files").items()) files[id] = file.at("filename");
  return node_of(nlohmann::ordered_json::parse(text), files).children;
} catch (const nlohmann::json::exception& error) {
  throw unreadable_tree(error.what());
}

}  // namespace lcdcheck
