// A design's software: --load, plusargs, and the files and macros that name it.

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

// Starts the module, and shows the four letters that `body` puts on `letter` for each `n`.
std::string showing(const std::string& body, const std::string& modules = "") {
  return R"(module top(input clk, output reg lcd_e = 0, output reg lcd_rs = 0, output reg [7:0] lcd_db = 0);
  reg [7:0] t = 0;
  wire [1:0] n = t[3:2];
  wire [7:0] letter;
  )" + body +
         R"(
  always @(posedge clk) if (t < 48) begin
    t <= t + 1;
    lcd_e <= t[1:0] == 2;
    {lcd_rs, lcd_db} <= t[5] ? {1'b1, letter} : {1'b0, 8'(64'h0C06010838303030 >> 8 * t[4:2])};
  end
endmodule
)" + modules;
}

Checked loaded(const ScratchFolder& folder, const std::string& design, const std::string& options) {
  folder.write("top.sv", design);
  return with_report(
      run_in(
          folder.path(),
          "lcdcheck run top.sv --lcd hd44780 --clock clk=200Hz --out out --emit json " + options),
      folder.path() / "out");
}

LCDCHECK_ON_EACH_ENGINE(Software);

TEST_P(Software, AnImageComesAfterTheDesignsOwnValuesAndLeavesTheRest) {
  folder.write("own.hex", "77 78 79 7A");
  folder.write("a.bin", "Hi");
  const Checked checked = loaded(folder, showing(R"(reg [7:0] rom [7:4];
  initial begin for (int i = 4; i < 8; i++) rom[i] = "-"; $readmemh("own.hex", rom, 4, 7); end
  assign letter = rom[4 + n];)"),
                                 engine() + "--load rom=a.bin");
  EXPECT_THAT(checked, AllOf(Exits(0, "PASS"), Not(Exits(0, "harness"))));
  EXPECT_THAT(checked.text, ElementsAre("Hiyz", ""));
}

TEST_P(Software, AMemoryIsNamedByTheEndOfItsPath) {
  const std::string design = showing(R"(for (genvar i = 0; i < 2; i++) begin : lane
    wire [7:0] q;
    ram u(clk, n[1], q);
  end
  assign letter = n[0] ? lane[1].q : lane[0].q;)",
                                     R"(module ram(input clk, a, output reg [7:0] q);
  reg [7:0] mem [0:1];
  always @(posedge clk) begin if (q == 1) mem[a] = 2; q <= mem[a]; end
endmodule)");
  folder.write("even.hex", "61 63");
  folder.write("odd.hex", "62 64");
  EXPECT_THAT(
      loaded(folder, design,
             engine() + "--load 'lane[0].u.mem=even.hex' --load 'top.lane[1].u.mem=odd.hex'")
          .text,
      ElementsAre("abcd", ""));
  EXPECT_THAT(loaded(folder, design, engine() + "--load u.mem=odd.hex"),
              Exits(2, "may be 'top.lane[0].u.mem' or 'top.lane[1].u.mem'"));
  EXPECT_THAT(loaded(folder, design, engine() + "--load em=odd.hex"),
              AllOf(Exits(2, "no memory 'em'"), Exits(2, "top.lane[1].u.mem")));
  EXPECT_THAT(
      loaded(folder, design,
             engine() + "--load 'lane[1].u.mem=odd.hex' --load 'top.lane[1].u.mem=odd.hex'"),
      Exits(2, "two images"));
}

constexpr const char* kFarRom = R"(parameter FILE = "C:/lab/gone.hex";
  reg [7:0] rom [0:3];
  initial $readmemh(FILE, rom);
  assign letter = rom[n];)";

TEST_P(Software, AMissingFileIsToldBeforeTheBuildUnlessALoadTakesItsPlace) {
  folder.write("a.bin", "Load");
  EXPECT_THAT(loaded(folder, showing(kFarRom), engine()),
              AllOf(Exits(2, "cannot open 'C:/lab/gone.hex'"), Exits(2, "top.sv:7 reads it")));
  const Checked checked = loaded(folder, showing(kFarRom), engine() + "--load rom=a.bin");
  EXPECT_THAT(checked, AllOf(Exits(0, "so only --load filled 'rom'"), Not(Exits(0, "design:"))));
  EXPECT_THAT(checked.text, ElementsAre("Load", ""));
}

TEST_P(Software, APlusargReachesTheDesignAndAFileThatItPassesOverIsNotMissed) {
  folder.write("a.hex", "50 6C 75 73");
  const Checked checked = loaded(folder, showing(R"(reg [7:0] rom [0:3];
  reg [255:0] file;
  initial if ($value$plusargs("image=%s", file)) $readmemh(file, rom); else $readmemh("gone.hex", rom);
  assign letter = rom[n];)"),
                                 engine() + "+image=a.hex +imgae");
  EXPECT_THAT(checked,
              AllOf(Exits(0, "nothing asks for the plusarg '+imgae'"), Not(Exits(0, "'+image"))));
  EXPECT_THAT(checked.text, ElementsAre("Plus", ""));
}

TEST_P(Software, NothingSilentlyTakesThePlaceOfAnImage) {
  folder.write("own.hex", "4F 77 6E 21");
  folder.write("a.bin", "Load");
  const auto with = [&](const std::string& line) {
    return loaded(folder,
                  showing("reg [7:0] rom [0:3], copy [0:3];\nassign letter = rom[n];\n" + line),
                  engine() + "--as-simulated --load rom=a.bin");
  };
  const Checked late = with(R"(always @(posedge clk) if (t == 1) $readmemh("own.hex", rom);)");
  EXPECT_THAT(late, Exits(0, "top.sv:7: 'own.hex' would be read over the image"));
  EXPECT_THAT(late.text, ElementsAre("Load", ""));
  EXPECT_THAT(with(R"(always @(posedge clk) $readmemh({t, ".hex"}, rom);)"),
              Exits(2, "would overwrite the image"));
  EXPECT_THAT(
      with(
          R"(initial begin $readmemh("own.hex", rom); for (int i = 0; i < 4; i++) copy[i] = rom[i]; end)"),
      Exits(2, "top.sv:7: 'rom' is copied to 'copy'"));
  EXPECT_THAT(with("always @(posedge clk) if (t == 0) rom[0] <= 65;"),
              Exits(0, "assigns constants to 'rom'"));
}

TEST(Load, OfAnotherImageBuildsNothing) {
  const ScratchFolder folder;
  folder.write("a.bin", "One!");
  folder.write("b.hex", "54 77 6F");
  folder.write("logged/c++", "#!/bin/sh\necho \"$@\" >>log; PATH=${PATH#*logged:} exec c++ \"$@\"");
  std::filesystem::permissions(folder / "logged/c++", std::filesystem::perms::owner_all);
  setenv("PATH", (folder / "logged:" + getenv("PATH")).c_str(), 1);
  ASSERT_THAT(loaded(folder, showing(kFarRom), "--load rom=a.bin").text, ElementsAre("One!", ""));
  folder.write("log", "");
  EXPECT_THAT(loaded(folder, showing(kFarRom), "--load rom=b.hex").text,
              ElementsAre(HasSubstr("Two"), ""));
  EXPECT_THAT(contents_of(folder / "log"), AllOf(HasSubstr("--version"), Not(HasSubstr("-c "))));
}

TEST(Load, IsSuggestedForAnIdleDesignWithAnEmptyMemory) {
  const ScratchFolder folder;
  EXPECT_THAT(loaded(folder, R"(module top(input clk, output lcd_e, lcd_rs, output [7:0] lcd_db);
  reg [9:0] rom [0:63];
  reg [5:0] pc = 0;
  always @(posedge clk) pc <= pc + 1;
  assign {lcd_e, lcd_rs, lcd_db} = rom[pc];
endmodule)",
                     "--engine icarus"),
              Exits(1, "give --load top.rom=FILE"));
}

TEST(Macro, ThatTheSourceOverridesIsNamed) {
  const ScratchFolder folder;
  const auto note_on = [&](const std::string& directives) {
    const Checked checked = loaded(folder, directives + "\n" + showing("assign letter = `CODE;"),
                                   "--engine icarus -D CODE=65");
    EXPECT_EQ(checked.status, 0) << checked.output;
    return checked.output.find("the source defines 'CODE' itself") != std::string::npos;
  };
  EXPECT_TRUE(note_on("`define CODE 66"));
  EXPECT_TRUE(note_on(
      "`ifndef GUARD\n`define GUARD\n`ifdef A\n`elsif GUARD\n`define CODE 66\n`endif\n`endif"));
  EXPECT_FALSE(note_on("`define CODE 65 // The same."));
  EXPECT_FALSE(note_on("`ifndef CODE\n`define CODE 66\n`endif"));
  EXPECT_FALSE(note_on("`ifdef CODE\n`else\n`define CODE 66\n`endif"));
}

}  // namespace
}  // namespace lcdcheck
