// A design's ports, as Verilator lists them.

#include "tb/engines/verilator/program/listing.h"

#include <gmock/gmock.h>

#include "lcdcheck/error.h"
#include "tb/design/circuit/top_module.h"
#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

TopModule top_in(const SyntaxTree& tree) {
  return outside_of(first_module(tree), Definitions(tree));
}
TopModule top_in_xml(const std::string& text) { return top_in(tree_from_xml(text)); }
TopModule top_in_json(const std::string& text) { return top_in(tree_from_json(text)); }

std::vector<std::string> declarations_of(const TopModule& top) {
  std::vector<std::string> declarations = top.parameters;
  for (const Signal& port : top.ports) {
    const std::string range =
        "[" + std::to_string(port.left) + ":" + std::to_string(port.right) + "]";
    declarations.push_back(std::string(1, "?iob"[static_cast<int>(port.direction)]) + " " +
                           port.name + (port.ranged ? range : "") + (port.logic ? "" : " other"));
  }
  return declarations;
}

const std::vector<std::string> kDeclared = {
    "P", "i clk", "b db[7:4]", "o up[0:3]", "o pins[8:0]", "o rows[7:0]", "i gain other"};

TEST(Listing, ComesFromXml) {
  const ScratchFolder folder;
  const std::string source = folder.write("t.sv", R"(
    typedef struct packed { logic e; logic [7:0] db; } pins_t;
    module inner; endmodule
    module t #(parameter P = 1, localparam Q = 2) (input clk, inout [7:4] db, output [0:3] up,
        output pins_t pins, output [1:0][3:0] rows, input real gain);
      inner inner();
    endmodule)");
  if (run_program(
          {"verilator", "-Wno-fatal", "--xml-only", "--xml-output", folder / "t.xml", source})
          .output.find("Invalid option") != std::string::npos) {
    GTEST_SKIP() << "this Verilator writes only JSON";
  }
  const TopModule top = top_in_xml(contents_of(folder / "t.xml"));
  EXPECT_EQ(top.name, "t");
  EXPECT_EQ(declarations_of(top), kDeclared);
  EXPECT_THROW(top_in_xml(contents_of(folder / "t.xml").substr(0, 900)), Error);
}

// Written for this test in the format of Verilator 5.050, with the keys that matter.
TEST(Listing, ComesFromJson) {
  const std::string json = R"json({"type": "NETLIST", "modulesp": [
    {"type": "PACKAGE", "name": "$unit"},
    {"type": "MODULE", "origName": "t", "stmtsp": [
      {"type": "VAR", "origName": "P", "dtypep": "(B)", "direction": "NONE", "varType": "GPARAM"},
      {"type": "VAR", "origName": "Q", "dtypep": "(B)", "direction": "NONE", "varType": "LPARAM"},
      {"type": "VAR", "origName": "clk", "dtypep": "(A)", "direction": "INPUT"},
      {"type": "VAR", "origName": "d__062", "dtypep": "(C)", "direction": "INOUT"},
      {"type": "VAR", "origName": "up", "dtypep": "(D)", "direction": "OUTPUT"},
      {"type": "VAR", "origName": "pins", "dtypep": "(F)", "direction": "OUTPUT"},
      {"type": "VAR", "origName": "rows", "dtypep": "(G)", "direction": "OUTPUT"},
      {"type": "VAR", "origName": "gain", "dtypep": "(H)", "direction": "INPUT"},
      {"type": "CELL", "name": "inner"}]},
    {"type": "MODULE", "origName": "inner"}],
   "miscsp": [{"type": "TYPETABLE", "typesp": [
      {"type": "BASICDTYPE", "addr": "(A)", "keyword": "logic"},
      {"type": "BASICDTYPE", "addr": "(B)", "keyword": "logic", "range": "7:0"},
      {"type": "BASICDTYPE", "addr": "(C)", "keyword": "logic", "range": "7:4"},
      {"type": "BASICDTYPE", "addr": "(D)", "keyword": "logic", "range": "0:3"},
      {"type": "STRUCTDTYPE", "addr": "(E)", "membersp": [
        {"type": "MEMBERDTYPE", "dtypep": "(A)"}, {"type": "MEMBERDTYPE", "dtypep": "(B)"}]},
      {"type": "REFDTYPE", "addr": "(F)", "refDTypep": "(E)"},
      {"type": "PACKARRAYDTYPE", "addr": "(G)", "declRange": "[1:0]", "refDTypep": "(C)"},
      {"type": "BASICDTYPE", "addr": "(H)", "keyword": "real"}]}]})json";
  EXPECT_EQ(top_in_json(json).name, "t");
  EXPECT_EQ(declarations_of(top_in_json(json)), kDeclared);
  EXPECT_THROW(top_in_json(json.substr(0, 900)), Error);
}

}  // namespace
}  // namespace lcdcheck
