// Each example, and the reference master on each bus, gives the same transfers, findings and screen
// on both engines and through each plug-in.

#include <fmt/format.h>

#include <sstream>

#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::ElementsAreArray;
using testing::HasSubstr;

struct Master {
  std::string name;
  int kind;  ///< As in socket.sv.
  std::string lcd;
  std::string shows;  ///< The start of its first row of text, or else of dots.
  std::vector<std::string> fails{};
  std::string pins{};
};

constexpr const char* kFourWires =
    "--pin db=lcd_db_o[7:4] --pin db_in=lcd_db_i[7:4] --pin db_oe=lcd_db_oe_o";
constexpr const char* kSerial = "--pin cs=lcd_rs_o --pin sid=lcd_rw_o --pin sclk=lcd_e_o";

const Master kMasters[] = {
    {"hd44780_hello", 0, "hd44780", "Hello, world!"},
    {"hd44780_faulty", 0, "hd44780", "Hel", {"tAS"}},
    {"st7920_hello", 2, "st7920", "Hello, world!"},
    {"ks0108_hello", 4, "ks0108", "########"},
    {"t6963c_hello", 5, "t6963c", "Hello, world!"},
    {"script0", 0, "hd44780", "HiH!", {"tAS"}},
    {"script1", 1, "hd44780", "HiH!", {"tAS"}, kFourWires},
    {"script2", 2, "st7920", "HiH!", {"tAS"}},
    {"script3", 3, "st7920", "Hi", {"tCSS", "tSDH"}, kSerial},
    {"script4", 4, "ks0108", "#...", {"tAS"}, "--pin cs1=lcd_cs_o[0] --pin cs2=lcd_cs_o[1]"},
    {"script5", 5, "t6963c", "HH", {}, "--pin cd=lcd_rs_o --pin ce_n=lcd_cs_o[0]"},
};

// Icarus 11 aborts on a struct that is named through its package, so there Yosys lowers the master.
constexpr const char* kPrepare = R"(
  mkdir master
  cat $(sed 's|^|source/rtl/|' source/rtl/lcd_master.f) source/tests/agreement/scripted_master.sv \
    >master/verilator.sv
  cp master/verilator.sv master/icarus.sv
  iverilog -g2012 -o /dev/null master/icarus.sv >/dev/null 2>&1 || yosys -q -p \
    'read_verilog -sv master/verilator.sv; hierarchy -top scripted_master; proc; flatten; opt_clean;
     write_verilog -noattr master/icarus.sv'
)";

std::string first_difference(const std::vector<std::string>& seen,
                             const std::vector<std::string>& expected) {
  const auto [one, other] =
      std::mismatch(seen.begin(), seen.end(), expected.begin(), expected.end());
  return (one == seen.end() ? "" : "seen: " + *one) +
         (other == expected.end() ? "" : " expected: " + *other);
}

class Agreement : public testing::Test {
 protected:
  void SetUp() override {
    std::filesystem::create_directory_symlink(LCDCHECK_SOURCE_DIR, folder / "source");
    ASSERT_THAT(run_in(folder.path(), kPrepare), Exits(0, ""));
  }

  Exit run_on(const std::string& engine, const Master& master) {
    const std::string design =
        master.name.rfind("script", 0) == 0
            ? fmt::format("master/{}.sv --set script_i={}", engine, master.kind)
            : fmt::format("source/rtl/examples/{}.sv -G ClockHz=2000000", master.name);
    return run_in(
        folder.path(),
        fmt::format("set -f; lcdcheck run {} --engine {} --lcd {} {} --clock clk_i=2MHz "
                    "--reset rst_ni=0:8us --for 70008us --emit json,waves --out run-{}/{}",
                    design, engine, master.lcd, master.pins, engine, master.name));
  }

  struct Seen {
    Checked report;
    std::vector<std::string> transfers{};
  };

  Seen seen_in(const std::string& front, const Master& master) {
    const std::string out = folder / (front + "/" + master.name);
    Seen seen{with_report({}, out)};
    std::istringstream listing(
        run_lcdcheck({"trace", out + "/bus.vcd", "--lcd", master.lcd, "--transfers"}).output);
    for (std::string line; std::getline(listing, line) && line.rfind("checked ", 0) != 0;) {
      seen.transfers.push_back(line);
    }
    return seen;
  }

  /// Compares what each of `fronts` has left with a run on the default engine.
  void expect_agreement(const std::vector<std::string>& fronts) {
    for (const Master& master : kMasters) {
      SCOPED_TRACE(master.name);
      const Exit exit = run_on("verilator", master);
      ASSERT_THAT(exit, Exits(master.fails.empty() ? 0 : 1, "checked"));
      const Seen expected = seen_in("run-verilator", master);
      const Checked& report = expected.report;
      EXPECT_EQ(report.failed, master.fails) << exit.output;
      EXPECT_THAT((report.text.empty() ? report.dots : report.text).at(0),
                  testing::StartsWith(master.shows));
      EXPECT_THAT(expected.transfers, testing::Contains(HasSubstr("writing data")));
      for (const std::string& front : fronts) {
        SCOPED_TRACE(front);
        const Seen seen = seen_in(front, master);
        EXPECT_EQ(seen.report.verdict, report.verdict);
        EXPECT_THAT(seen.report.findings, ElementsAreArray(report.findings));
        EXPECT_EQ(seen.report.text, report.text);
        EXPECT_EQ(first_difference(seen.report.dots, report.dots), "");
        EXPECT_EQ(first_difference(seen.transfers, expected.transfers), "");
      }
    }
  }

  Exit simulate(const std::string& simulator, const std::string& commands) {
    return run_in(folder.path(),
                  fmt::format("mkdir {0}; cd {0}\n"
                              "files=$(echo ../source/tests/agreement/board.sv "
                              "../source/tests/agreement/socket.sv ../source/rtl/examples/*.sv "
                              "../master/{0}.sv)\n{1}",
                              simulator, commands));
  }

  ScratchFolder folder{ScratchFolder::WithNoSpace()};
};

TEST_F(Agreement, OfTheEngines) {
  for (const Master& master : kMasters) {
    EXPECT_THAT(run_on("icarus", master), Exits(master.fails.empty() ? 0 : 1, "checked"));
  }
  expect_agreement({"run-icarus"});
}

TEST_F(Agreement, OfThePlugInInVerilator) {
  ASSERT_THAT(simulate("verilator", R"(
      verilator --binary --timescale 1ns/1ps --top board \
        -MAKEFLAGS 'OPT_GLOBAL=-O0 OPT_FAST=-O0' $files $(lcdcheck flags verilator)
      obj_dir/Vboard)"),
              Exits(1, "checked"));
  expect_agreement({"verilator"});
}

TEST_F(Agreement, OfThePlugInInIcarusAndGhdl) {
  ASSERT_THAT(simulate("icarus", R"(
      echo +timescale+1ns/1ps >scale
      iverilog -g2012 -c scale $files $(lcdcheck flags icarus)
      vvp -n a.out)"),
              Exits(1, "checked"));
  std::string replays =
      "flags=\"--std=08 $(lcdcheck flags ghdl)\"\n"
      "ghdl -a $flags ../source/tests/agreement/replay.vhd\n";
  for (const Master& master : kMasters) {
    replays += fmt::format("ghdl -r $flags replay -gNAME={} -gKIND={} || [ $? = {} ]\n",
                           master.name, master.kind, master.fails.empty() ? 0 : 1);
  }
  ASSERT_THAT(simulate("ghdl", replays), Exits(0, "checked"));
  expect_agreement({"icarus", "ghdl"});
}

}  // namespace
}  // namespace lcdcheck
