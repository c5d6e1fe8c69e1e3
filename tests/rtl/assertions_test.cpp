// The other tests run the master with its assertions on. These show that they can fail.

#include <gmock/gmock.h>

#include "tests/support/process.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;

/// What the assertions say of pins that have a letter for each cycle. SETUP is 2, the pulse 3 for a
/// write and 4 for a read, the hold 1 for a write and 2 for a read, and CYCLE 8.
///
/// `strobes` has E, B for both E and WR, or a space. `levels` has r for a read, x for a read with
/// DB driven, and any other letter for a write.
std::string complaints_about(const std::string& strobes, const std::string& levels) {
  const ScratchFolder folder;
  std::string cycles;
  for (std::size_t at = 0; at < levels.size(); ++at)
    cycles +=
        std::string("@(negedge clk) {strobe, level} = \"") + strobes[at] + levels[at] + "\";\n";
  folder.write("tb.sv", R"(module tb;
    logic clk = 0, rst_n = 0;
    logic [7:0] strobe = " ", level = "-";
    always #1 clk = !clk;
    lcd_master_assertions checks(clk, rst_n, 12'd2, 12'd3, 12'd1, 12'd4, 12'd2, 12'd8,
        {strobe != " ", 1'b0, strobe == "B"}, level == "r" || level == "x", level != "r", 14'(level));
    initial begin #4 rst_n = 1;)" +
                            cycles + "#4 $finish(0); end endmodule");
  return run_in(folder.path(), "iverilog -g2012 -DLCD_MASTER_ASSERTIONS tb.sv " +
                                   shell_word(LCDCHECK_SOURCE_DIR "/rtl/lcd_master_assertions.sv") +
                                   "\nvvp -n a.out | sed -n 's/.*lcd_master: //p' | uniq")
      .output;
}

TEST(Assertions, HoldAtEachLimit) {
  EXPECT_EQ(complaints_about("  EEE     EEEE   ",  //
                             "aaaaaa--rrrrrrrr-"),
            "");
}

TEST(Assertions, EachFailsOneCycleFromItsLimit) {
  struct Fault {
    const char* strobes;
    const char* levels;
    const char* complaint;
  };
  // clang-format off
  for (const Fault& fault : std::vector<Fault>{
      {" EEE  ",
       "aaaaa-", "a strobe began sooner than SETUP after a pin moved\n"},
      {"  EE  ",
       "aaaaa-", "a strobe did not last for its PULSE\n"},
      {"  EEEE  ",
       "aaaaaaa-", "a strobe did not last for its PULSE\n"},
      {"  EEE   ",
       "rrrrrrr-", "a strobe did not last for its PULSE\n"},
      {"  EEE ",
       "aaaaa-", "a pin moved sooner than HOLD after a strobe\n"},
      {"  EEEE  ",
       "rrrrrrr-", "a pin moved sooner than HOLD after a strobe\n"},
      {"  EEE    EEE ",
       "aaaaaaaaaaaaa", "a strobe began sooner than CYCLE after the last\n"},
      {"  EEE ",
       "aaaabb", "a pin moved within a strobe\n"},
      {"  EEEE ",
       "xxxxxxx", "DB is driven in a read\n"},
      {"  EBE ",
       "aaaaaa", "two strobes are active\n"}}) {
    // clang-format on
    EXPECT_EQ(complaints_about(fault.strobes, fault.levels), fault.complaint);
  }
}

TEST(Assertions, StopAMasterThatSkipsItsHold) {
  const ScratchFolder folder;
  folder.write("host.txt", "write 0x00 0x30\nwait 2us\n");
  const Exit run =
      run_in(folder.path(), "cp " + shell_word(LCDCHECK_SOURCE_DIR "/rtl") + R"(/lcd_master* .
    sed -i 's/timing_i.write_hold/0/' lcd_master_strobe.sv
    lcdcheck run -f lcd_master.f --lcd hd44780 --clock clk_i=50MHz --reset rst_ni=0 --for 10us \
      --host host.txt -D LCD_MASTER_ASSERTIONS -- --assert)");
  EXPECT_EQ(run.status, 2);
  EXPECT_THAT(run.output, HasSubstr("a pin moved sooner than HOLD"));
}

}  // namespace
}  // namespace lcdcheck
