// What the Icarus engine reads of a design, and how it edits one.

#include <gmock/gmock.h>

#include "tb/engines/icarus/listing.h"
#include "tb/engines/icarus/source_edits.h"
#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;

TEST(IcarusListing, HasThePortsParametersAndWires) {
  const ScratchFolder folder;
  folder.write("t.v", R"(`timescale 1ns/10ps
    module inner(inout [3:0] pads); task t; reg hidden; hidden = 0; endtask endmodule
    module t #(parameter P = 1) (input \a"b , inout [7:4] db, output reg [0:3] up);
      localparam Q = 2;
      if (P) begin : lane inner dut(db); end
      initial up = 0;
    endmodule)");
  ASSERT_EQ(run_in(folder.path(), "iverilog -g2012 t.v").status, 0);
  const IcarusListing listing = read_vvp_program(contents_of(folder / "a.out"));
  EXPECT_EQ(listing.precision, -11);
  EXPECT_THAT(listing.modules, ElementsAre("inner", "t"));
  const Design& design = listing.tops.at(0);
  EXPECT_THAT(design.top.parameters, ElementsAre("P"));

  std::vector<std::string> ports;
  for (const Signal& port : design.top.ports)
    ports.push_back(port.name + std::to_string(port.left) + std::to_string(port.right));
  EXPECT_THAT(ports, ElementsAre("a\"b00", "db74", "up03"));
  std::vector<std::string> names;
  for (const Net* name : design.names_of(design.nets.back())) names.push_back(name->signal.path());
  EXPECT_THAT(names, ElementsAre("t.db", "t.lane.dut.pads"));
}

std::string squeezed(std::string text) {
  text.erase(std::remove(text.begin(), text.end(), ' '), text.end());
  return text;
}

TEST(IcarusEdits, TakeOutEachFormOfDelayButNoLine) {
  EXPECT_EQ(squeezed(edited_for_icarus(
                "a <= #1 b; #(T / 2) c; #1.5e-3 d; e <= #1 '0; #p::T f; wire #(1,\n2) g; #10ns h;",
                false)),
            "a<=b;c;d;e<='0;f;wire\ng;h;");
}

TEST(IcarusEdits, LeaveTheRestAlone) {
  for (const char* verilog :
       {"module m #(W = 8); endmodule module n; m #(4) a(); m #5 b(); o #(.W(1)) c();",
        "$display(\"#1 $finish\"); // #1 $stop",
        "event go, stop; always @(stop) x = 1; always @go y = 1;",
        "always @(posedge clk) if (clk) x <= 1;", "initial @(a or b) x = 1;",
        "module tb; reg [1:0] a = 0, done = 0; always @(a, done) x = 1;"}) {
    EXPECT_EQ(edited_for_icarus(verilog, false), verilog);
  }
  EXPECT_EQ(edited_for_icarus("a <= #1 b;", true), "a <= #1 b;");
}

TEST(IcarusTiming, IsThatOfTheModulesInUse) {
  const std::string verilog =
      "module a; always @(posedge c) x <= #1 y; endmodule module b; initial @(posedge c); "
      "endmodule";
  EXPECT_TRUE(time_use_of(verilog, {"a"}).delays);
  EXPECT_FALSE(time_use_of(verilog, {"a"}).waits);
  EXPECT_FALSE(time_use_of(verilog, {"b"}).delays);
  EXPECT_TRUE(time_use_of(verilog, {"b"}).waits);
}

}  // namespace
}  // namespace lcdcheck
