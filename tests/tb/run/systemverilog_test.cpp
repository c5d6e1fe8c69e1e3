// DPI imports and interface ports, which only Verilator has.

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;

class Dpi : public testing::Test {
 protected:
  Checked run_with(const std::string& name, const std::string& code, const std::string& more = "") {
    folder.write(name, code);
    return with_report(run_in(folder.path(), "lcdcheck run master.sv " + name +
                                                 " --lcd hd44780 --clock clk=1MHz --powered-for 1s "
                                                 "--for 300us --out out --emit json " +
                                                 more),
                       folder / "out");
  }

  ScratchFolder folder;
  std::string master = folder.write("master.sv", R"(
    module master(input clk, output logic e, rs, output logic [7:0] db);
      import "DPI-C" function int word_for(int step);
      int n;
      always @(posedge clk) begin
        n <= n + 1;
        if (n % 100 == 0) {rs, db} <= 9'(word_for(n / 100));
        e <= n % 100 == 5;
      end
    endmodule)");
};

TEST_F(Dpi, TakesCAndIsNeverStale) {
  // `class` is a name in C alone.
  const std::string code =
      "#include \"letter.h\"\nint word_for(int class) { return class ? 256 + LETTER : 12; }";
  folder.write("letter.h", "#define LETTER 'A'\n");
  EXPECT_THAT(run_with("words.c", code).text, ElementsAre("AA", ""));
  folder.write("letter.h", "#define LETTER 'B'\n");
  EXPECT_THAT(run_with("words.c", code).text, ElementsAre("BB", ""));
}

TEST_F(Dpi, TakesCxxWithItsFlags) {
  EXPECT_THAT(run_with("words.cpp",
                       "#include <svdpi.h>\nextern \"C\" int word_for(int step) { return step ? "
                       "256 + LETTER : 12; }",
                       "-- -CFLAGS -DLETTER=67")
                  .text,
              ElementsAre("CC", ""));
}

TEST_F(Dpi, NamesWhatIsMissingOrDoesNotCompile) {
  EXPECT_THAT(run_with("words.c", "int other;"), Exits(2, "word_for"));
  EXPECT_THAT(run_with("words.c", "\nint word_for(;"), Exits(2, "words.c:2:"));
}

TEST_F(Dpi, AFunctionThatCrashesOrExitsIsNoPass) {
  for (const std::string last_words : {"exit(0)", "abort()", "*(volatile int*)0 = 1"}) {
    const Checked run =
        run_with("words.c", "#include <stdlib.h>\nint word_for(int step) { if (step == 2) " +
                                last_words + "; return step ? 321 : 12; }");
    EXPECT_EQ(run.status, 2) << last_words << "\n" << run.output;
    EXPECT_NE(run.verdict, "pass");
  }
}

TEST(InterfacePort, GivesItsMembersAsPinsAndInputs) {
  const ScratchFolder folder;
  const std::string file = folder.write("master.sv", R"(
    interface lcd_if; logic e, rs; logic [7:0] db; modport out(output e, rs, db); endinterface
    interface system_if(input logic clk); logic [7:0] letter; modport in(input clk, letter); endinterface
    module master #(parameter int Pulse = 1) (system_if.in system, lcd_if.out lcd);
      int n;
      always @(posedge system.clk) n <= n + 1;
      assign {lcd.rs, lcd.db} = n < 100 ? 9'h00C : {1'b1, system.letter};
      assign lcd.e = n % 100 > 5 && n % 100 <= 5 + Pulse;
    endmodule)");
  const std::string options =
      "--lcd hd44780 --clock system.clk=1MHz --set system.letter=0x41 --powered-for 1s --for "
      "200us ";
  Checked run = check(file, options + "-G Pulse=3");
  EXPECT_THAT(run, Exits(0, "lcd.db"));
  EXPECT_THAT(run.text, ElementsAre("A", ""));
  EXPECT_EQ(run.measured_ps["PWEH"], 3'000'000);
  EXPECT_THAT(check(file, options + "-G Puls=3"), Exits(2, "did you mean 'Pulse'"));
  EXPECT_THAT(check(file, options + "--engine icarus"), Exits(2, "--engine verilator"));
}

TEST(Interface, HasARacingMemberMadeAFlipFlop) {
  const ScratchFolder folder;
  const std::string file = folder.write("master.sv", R"(
    interface count_if; logic [7:0] n = 0; endinterface
    module counter(input clk, count_if count); always_ff @(posedge clk) count.n = count.n + 1; endmodule
    module master(input clk, output e, rs, output [7:0] db);
      count_if count(); counter counter(clk, count);
      always_ff @(posedge clk) if ($time == 2500) $display("sees %0d", count.n);
      assign {e, rs, db} = count.n;
    endmodule)");
  EXPECT_THAT(check(file, "--lcd hd44780 --clock clk=1MHz --for 3us"),
              Exits(1, "design: sees 2\n"));
}

TEST(InterfacePort, IsRefusedIfDataIsReadThroughItsInout) {
  const ScratchFolder folder;
  const std::string file = folder.write("master.sv", R"(
    interface lcd_if; logic e, rs, rw; wire [7:0] db; modport out(output e, rs, rw, inout db); endinterface
    module master(lcd_if.out lcd);
      initial #1 {lcd.e, lcd.rs, lcd.rw} = 1;
      assign lcd.db = lcd.rw ? 'z : 8'h30;
    endmodule
    module tb; lcd_if lcd(); master master(lcd); endmodule)");
  EXPECT_THAT(check(file, "--lcd hd44780 --top master"), Exits(2, "an interface's inout"));
  EXPECT_THAT(check(file, "--lcd hd44780 --top tb"), Exits(2, "or an interface"));
}

}  // namespace
}  // namespace lcdcheck
