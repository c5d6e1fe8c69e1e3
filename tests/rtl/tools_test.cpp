// The RTL as users meet it: through Verilator's lint, Yosys and `lcdcheck run`.

#include <gmock/gmock.h>

#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

constexpr const char* kRtl = LCDCHECK_SOURCE_DIR "/rtl/";

Exit in_rtl_folder(const std::string& command) {
  return run_shell("cd " + shell_word(kRtl) + " && " + command);
}

Exit lint_master(const std::string& parameters) {
  return in_rtl_folder("verilator --lint-only -Wall -F lcd_master.f " + parameters);
}

TEST(Lint, FindsNothing) {
  for (const char* files :
       {"-F lcd_master.f", "-F lcd_master.f --assert -DLCD_MASTER_ASSERTIONS", "lcd_master_apb.sv",
        "lcd_master_axil.sv", "-Wno-MULTITOP examples/*.sv"}) {
    const Exit lint = in_rtl_folder(std::string("verilator --lint-only -Wall ") + files);
    EXPECT_EQ(lint.status, 0) << lint.output;
  }
}

TEST(Lint, EachFileForbidsImplicitNetsForItselfAlone) {
  const ScratchFolder folder;
  const std::string loose = "module loose(input a, output b); assign c = a, b = c; endmodule\n";
  const auto lint = [&](const std::string& text) {
    return run_program({"verilator", "--lint-only", "-Wno-fatal", "-DLCD_MASTER_ASSERTIONS",
                        "--top-module", "loose", kRtl + std::string("lcd_master_pkg.sv"),
                        folder.write("joined.sv", text)})
        .status;
  };
  for (const auto& file : std::filesystem::directory_iterator(kRtl)) {
    if (file.path().extension() != ".sv") continue;
    std::string text = contents_of(file);
    EXPECT_EQ(lint(text + loose), 0) << file;
    const std::size_t end = std::min(text.rfind("endmodule"), text.rfind("endpackage"));
    EXPECT_NE(lint(text.insert(text.find('\n', end) + 1, loose)), 0) << file;
  }
}

TEST(Lint, RefusesAParameterThatItsRegisterCannotHold) {
  // At 50 MHz a cycle is 20 ns.
  EXPECT_EQ(lint_master("-GCycleNs=81900 -GWaitNs=335544300").status, 0);
  EXPECT_THAT(lint_master("-GCycleNs=81901").output, HasSubstr("over 4095 cycles"));
  EXPECT_THAT(lint_master("-GWaitNs=335544301").output, HasSubstr("over 16777215 cycles"));
}

TEST(Yosys, SynthesisesTheMasterForIce40WithEveryLcdPinOnAFlipFlop) {
  const Exit yosys = in_rtl_folder(
      "yosys -q -e . -p 'synth_ice40 -top lcd_master; check -assert; "
      "select -assert-max 1000 t:SB_*; select -assert-min 200 t:SB_DFF*; "
      "select -assert-count 18 o:lcd_* %a %ci1 t:SB_DFF* %i' $(cat lcd_master.f)");
  EXPECT_EQ(yosys.status, 0) << yosys.output;
}

TEST(Yosys, SynthesisesTheAdapters) {
  for (const std::string file : {"lcd_master_apb.sv", "lcd_master_axil.sv"}) {
    const Exit yosys = in_rtl_folder("yosys -q -e . -p 'synth_ice40; check -assert' " + file);
    EXPECT_EQ(yosys.status, 0) << yosys.output;
  }
}

struct Checked {
  Exit exit;
  std::string json;
};

Checked run_example(const std::string& name, const std::string& lcd) {
  const ScratchFolder out;
  Exit exit = run_lcdcheck({"run", kRtl + ("examples/" + name + ".sv"), "--lcd", lcd, "--clock",
                            "clk_i=50MHz", "--reset", "rst_ni=0", "--for", "120ms", "--strict",
                            "--out", out.path().string(), "--emit", "json"});
  return {exit, exit.status == 2 ? "" : contents_of(out / "report.json")};
}

TEST(Examples, PassWithNoWarningAndShowTheirGreeting) {
  // The KS0108 has no text: these are the dots of the banner's third letter row.
  for (const auto& [lcd, shown] : {std::pair{"hd44780", "HD44780 on time"},
                                   {"st7920", "你好，世界"},
                                   {"ks0108", "\"........################....############...."},
                                   {"t6963c", "Hello, world!"}}) {
    const auto [exit, json] = run_example(std::string(lcd) + "_hello", lcd);
    EXPECT_EQ(exit.status, 0) << exit.output;
    EXPECT_THAT(json, HasSubstr(shown));
    EXPECT_THAT(exit.output, testing::Not(HasSubstr("note[")));
  }
}

TEST(Examples, TheI2cOneNeedsItsAcknowledges) {
  const auto [exit, json] = run_example("hd44780_i2c_hello", "hd44780");
  EXPECT_EQ(exit.status, 0) << exit.output;
  EXPECT_THAT(json, HasSubstr("Hello, world!"));
}

TEST(Examples, TheFaultyOneBreaksJustItsTwoLimits) {
  const auto [exit, json] = run_example("hd44780_faulty", "hd44780");
  EXPECT_EQ(exit.status, 1);
  EXPECT_THAT(exit.output, AllOf(HasSubstr("[PWEH]"), HasSubstr("[tAS]"), Not(HasSubstr("[busy]")),
                                 Not(HasSubstr("[power-on]")), Not(HasSubstr("[init-sequence]"))));
  EXPECT_THAT(json, HasSubstr("Hello, world!"));
}

}  // namespace
}  // namespace lcdcheck
