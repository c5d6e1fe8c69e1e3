#include "tb/design/constructs/pruning.h"

#include <gmock/gmock.h>

#include "tb/engines/verilator/program/parser.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

/// The variables whose assignments are turned off, in the order of the text. `q` is the pin, and
/// `x` counts.
std::string pruned_in(const std::string& body) {
  const ScratchFolder folder;
  PlainSources sources;
  sources.top = "top";
  sources.assertions = true;
  sources.files = {folder.write("top.sv", R"(
    module top(input clk, output logic [7:0] q, other);
      logic [7:0] x = 0, y = 0;
      always @(posedge clk) x <= x + 1;
    )" + body + "\nendmodule\n")};
  SourceNames names(folder.path());
  VerilatorParser verilator(sources, names, folder.path(), {"--timing"});
  Pass pass({verilator.installed().release, "awake", true, "top"});
  Reading reading = read_design(sources, names, true, verilator, pass);
  pass.mend_circuit(reading.text, &verilator, {{"q"}, {"clk"}, {}, {}, Words{}});

  const std::string& text = reading.text.verilog();
  const Tokens& tokens = reading.text.tokens();
  std::string found;
  for (std::size_t at = text.find(kNever); at != text.npos; at = text.find(kNever, at + 1)) {
    const std::size_t target = tokens.at_offset(at + kNever.size());
    found += tokens.name_at(target + (tokens[target] == "{" ? 1 : 0));
  }
  return found;
}

struct PruningCase {
  const char* name;
  const char* pruned;
  const char* body;
};

// clang-format off
const PruningCase kPruningCases[] = {
  {"OtherOutput", "x", "assign other = x; always @(posedge clk) q <= q + 1;"},
  {"SameBlock", "xy", "always @(posedge clk) if (q[0]) begin q <= 2; y <= y + x; end else q <= 1;"},
  {"OtherWord", "y", "wire [7:0] w [2:1]; assign w[1] = x, w[2] = y, q = w[1]; always @(posedge clk) y <= ~y;"},
  {"OtherBits", "y", "wire [23:0] w; assign w[7:0] = x, w[23:16] = y, q = w[7:0]; always @(posedge clk) y <= ~y;"},
  {"Decoded", "x", "function [7:0] f(input [7:0] v); f = ~v; endfunction assign other = f(x), q = f(y);"},
  {"AnyWord", "", "wire [7:0] w [2]; assign w[0] = 0, w[1] = x, q = w[y[0]]; always @(posedge clk) y <= ~y;"},
  {"Condition", "", "always @(posedge clk) if (x == 3) q <= 1;"},
  {"CaseLabel", "", "always @(posedge clk) case (1'b1) x[0]: ; default: q <= ~q; endcase"},
  {"Index", "", "always @(posedge clk) q[x[2:0]] <= 1;"},
  {"Clock", "", "always @(posedge x[3]) q <= ~q;"},
  {"Enable", "", "assign q = x[0] ? 8'd1 : 8'bz;"},
  {"SharedTarget", "", "always @(posedge clk) {y, q} <= {2{x}};"},
  {"Display", "", "always @(posedge clk) $display(x);"},
  {"Finish", "", "always @(posedge clk) if (x == 9) $finish;"},
  {"Final", "", "final $display(x);"},
  {"Assertion", "", "assert property (@(posedge clk) x != 9);"},
  {"UniqueCase", "yy", "always @(posedge clk) unique case (x) 0: y <= 1; 1: y <= 0; endcase"},
  {"Random", "", "always @(posedge clk) if (x[0]) y <= $random;"},
  {"Wait", "", "initial begin wait (x == 9); q = 1; end"},
  {"Loop", "", "always @(posedge clk) begin y = x; while (y != 0) y = y >> 1; end"},
  {"Task", "", "task t; q <= x; endtask always @(posedge clk) t;"},
  {"FunctionReads", "", "function [7:0] f(input v); f = x; endfunction always @(posedge clk) q <= f(0);"},
  {"FunctionPrints", "", "function f(input v); $display(v); f = v; endfunction always @(posedge clk) y <= f(x[0]);"},
  {"Path", "", "m u(q); endmodule module m(output [7:0] o); assign o = top.x;"},
  {"FarFunction", "", "function [7:0] f(input v); f = x; endfunction m u(q); endmodule module m(output [7:0] o); assign o = top.f(0);"},
  {"OneOfTwoInstances", "x", "m a(clk, q), b(clk, other); endmodule module m(input c, output reg [7:0] o); always @(posedge c) o <= o + 1;"},
  {"Dpi", "", "import \"DPI-C\" function void f();"},
  {"Increment", "", "always @(posedge clk) begin y <= other++; q <= other + x; end"},
  {"UniqueIf", "", "always @(posedge clk) unique if (x[0]) y <= 1; else if (x[1]) y <= 2; else y <= 0;"},
  {"Ring", "", "assign other[0] = x[3] & ~other[0];"},
  {"RingOfEdges", "", "always @(posedge y[0], negedge y[0]) if (x[3]) y <= ~y;"},
  {"Force", "", "always @(posedge clk) force q = x;"},
  {"Bind", "", "bind top m u(x); endmodule module m(input [7:0] i); final $display(i);"},
  {"Inout", "", "wire [7:0] w; m a(w, x); assign q = w; endmodule module m(inout [7:0] p, input [7:0] i); assign p = i[0] ? i : 'z;"},
  {"Interface", "", "bus b(); always @(posedge clk) b.v <= x; m u(b, q); endmodule interface bus; logic [7:0] v; endinterface module m(bus b, output [7:0] o); assign o = b.v;"},
  {"FunctionAssigns", "", "function f(input [7:0] v); q = v; f = 0; endfunction always @(posedge clk) y <= f(x);"},
  {"HiddenFunction", "", "function f(input v); f = v; endfunction m u(clk, x[0]); endmodule package p; function f(input v); $display(v); f = v; endfunction endpackage module m(input c, i); import p::*; reg r; always @(posedge c) r <= f(i);"},
  {"OrderOfDraws", "", "always @(posedge clk) q <= $random; always @(posedge clk) y <= $random;"},
  {"RivalBits", "", "always @(posedge clk) q[1:0] <= 1; always @(posedge clk) q[2:1] <= 2;"},
  {"BitsApart", "x", "always @(posedge clk) q[1:0] <= 1; always @(posedge clk) q[3:2] <= 2;"},
  {"RivalWriters", "", "always @(posedge clk) q <= 1; always @(posedge clk) q <= 2;"},
};
// clang-format on

using Pruning = testing::TestWithParam<PruningCase>;

TEST_P(Pruning, TurnsOffOnlyWhatCannotBeSeen) {
  EXPECT_EQ(pruned_in(GetParam().body), GetParam().pruned);
}

INSTANTIATE_TEST_SUITE_P(Of, Pruning, testing::ValuesIn(kPruningCases),
                         [](const auto& test) { return test.param.name; });

}  // namespace
}  // namespace lcdcheck
