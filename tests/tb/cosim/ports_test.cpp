// A design's ports, and what the options do to its inputs.

#include "lcdcheck/error.h"
#include "tb/cosim/stimulus.h"
#include "tests/tb/cosim/checked.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;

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

TEST(PortList, ComesFromXml) {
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
  const TopModule top = top_from_xml(contents_of(folder / "t.xml"));
  EXPECT_EQ(top.name, "t");
  EXPECT_EQ(declarations_of(top), kDeclared);
  EXPECT_THROW(top_from_xml(contents_of(folder / "t.xml").substr(0, 900)), Error);
}

// Written for this test in the format of Verilator 5.050, with the keys that matter.
TEST(PortList, ComesFromJson) {
  const std::string json = R"json({"type": "NETLIST", "modulesp": [
    {"type": "PACKAGE", "name": "$unit"},
    {"type": "MODULE", "name": "t", "stmtsp": [
      {"type": "VAR", "name": "P", "dtypep": "(B)", "direction": "NONE", "varType": "GPARAM"},
      {"type": "VAR", "name": "Q", "dtypep": "(B)", "direction": "NONE", "varType": "LPARAM"},
      {"type": "VAR", "name": "clk", "dtypep": "(A)", "direction": "INPUT"},
      {"type": "VAR", "name": "d__062", "verilogName": "\\db ", "dtypep": "(C)", "direction": "INOUT"},
      {"type": "VAR", "name": "u__070", "verilogName": "up", "dtypep": "(D)", "direction": "OUTPUT"},
      {"type": "VAR", "name": "pins", "dtypep": "(F)", "direction": "OUTPUT"},
      {"type": "VAR", "name": "rows", "dtypep": "(G)", "direction": "OUTPUT"},
      {"type": "VAR", "name": "gain", "dtypep": "(H)", "direction": "INPUT"},
      {"type": "CELL", "name": "inner"}]},
    {"type": "MODULE", "name": "inner"}],
   "miscsp": [{"type": "TYPETABLE", "typesp": [
      {"type": "BASICDTYPE", "addr": "(A)", "keyword": "logic"},
      {"type": "BASICDTYPE", "addr": "(B)", "keyword": "logic", "range": "7:0"},
      {"type": "BASICDTYPE", "addr": "(C)", "keyword": "logic", "range": "7:4"},
      {"type": "BASICDTYPE", "addr": "(D)", "keyword": "logic", "range": "0:3"},
      {"type": "STRUCTDTYPE", "addr": "(E)", "membersp": [{"dtypep": "(A)"}, {"dtypep": "(B)"}]},
      {"type": "REFDTYPE", "addr": "(F)", "refDTypep": "(E)"},
      {"type": "PACKARRAYDTYPE", "addr": "(G)", "declRange": "[1:0]", "refDTypep": "(C)"},
      {"type": "BASICDTYPE", "addr": "(H)", "keyword": "real"}]}]})json";
  EXPECT_EQ(top_from_json(json).name, "t");
  EXPECT_EQ(declarations_of(top_from_json(json)), kDeclared);
  EXPECT_THROW(top_from_json(json.substr(0, 900)), Error);
}

Stimulus stimulus_of(const std::string& line) {
  TopModule top{"t"};
  for (const auto& [name, width] : {std::pair("clk", 1), {"slow", 1}, {"rst", 1}, {"byte", 8}}) {
    top.ports.push_back({"", name, width - 1, 0, width > 1, true, Signal::Direction::kInput});
  }
  RunOptions options;
  const std::vector<std::string> words = command_of({}, line);
  for (std::size_t i = 0; i < words.size(); i += 2) {
    (words[i] == "--clock"   ? options.clocks
     : words[i] == "--reset" ? options.resets
                             : options.inputs)
        .push_back(words[i + 1]);
  }
  return stimulus_for(options, top);
}

TEST(StimulusOptions, AResetLastsSixteenCyclesOfTheSlowestClock) {
  EXPECT_THAT(stimulus_of("--clock clk=50MHz --clock slow=1MHz --reset rst=0").changes,
              ElementsAre(FieldsAre(0_ps, 0, 0), FieldsAre(16_us, 0, 1)));
}

TEST(StimulusOptions, ChangesComeInTimeOrder) {
  EXPECT_THAT(stimulus_of("--reset rst=1:2ms --set byte=255@3ms --set byte=7@1ms").changes,
              ElementsAre(FieldsAre(0_ps, 0, 1), FieldsAre(1_ms, 1, 7), FieldsAre(2_ms, 0, 0),
                          FieldsAre(3_ms, 1, 255)));
}

TEST(StimulusOptions, AValueIsWrittenAsInCOrVerilog) {
  for (const std::string value :
       {"42", "0x2A", "0b10_1010", "8'h2a", "'d42", "6'o52", "8'b101010"}) {
    EXPECT_EQ(stimulus_of("--set byte=" + value).changes.at(0).value, 42) << value;
  }
}

TEST(StimulusOptions, BitsAreSelectedByTheirDeclaredIndices) {
  const TopModule top{"t",
                      {{"", "down", 11, 8, true, true, Signal::Direction::kInput},
                       {"", "up", 1, 4, true, true, Signal::Direction::kInput}}};
  EXPECT_THAT(find_input(top, "down[10:9]"), FieldsAre(0, 1, 2, "down[10:9]"));
  EXPECT_THAT(find_input(top, "up[1]"), FieldsAre(1, 3, 1, "up[1]"));
  EXPECT_THAT(find_input(top, "up[2:4]"), FieldsAre(1, 0, 3, "up[2:4]"));
}

TEST(StimulusOptions, AMistakeIsNamed) {
  for (const auto& mistake : std::vector<std::pair<std::string, std::string>>{
           {"--clock 50MHz", "PORT=FREQ"},
           {"--clock clk=50", "--clock 'clk=50'"},
           {"--clock byte=1MHz", "has 8 bits; select one, as in 'byte[0]'"},
           {"--clock byte[8]=1MHz", "is declared [7:0]"},
           {"--set byte[0:3]=1", "in that order"},
           {"--set byte[]=1", "is declared [7:0]"},
           {"--set bite[0]=1", "no input 'bite'"},
           {"--set byte[2:1]=4", "does not fit"},
           {"--set byte[3]=1 --set byte=0@1ms", "overlaps 'byte[3]'"},
           {"--clock byte[0]=1MHz --set byte=2", "'byte[0]' is already a clock"},
           {"--clock clk=1MHz --clock clk=2MHz", "already a clock"},
           {"--clock clk=1MHz --set clk=1", "already a clock"},
           {"--clock clk=1MHz --reset rst=low", "active level"},
           {"--reset rst=1", "how long"},
           {"--reset rst=1:0", "longer than 0"},
           {"--set byte=256", "does not fit"},
           {"--set byte=-1", "not a number"},
           {"--set byte=8'hxx", "not a number"},
           {"--set byte=", "not a number"},
           {"--set byte=1 --set byte=2", "two values"},
           {"--set byte=1@5", "--set 'byte=1@5'"}}) {
    EXPECT_THAT([&] { stimulus_of(mistake.first); },
                testing::ThrowsMessage<Error>(HasSubstr(mistake.second)))
        << mistake.first;
  }
}

}  // namespace
}  // namespace lcdcheck
