// Drivers in C and C++, through the program.

#include <fmt/format.h>

#include "tests/tb/host/hosted.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::Not;

/// `body` begins on line 9.
std::string driver_with(const std::string& body) {
  return R"(#include <lcdcheck/host.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
void put(unsigned word) { lcdcheck_write(0x40000000, word); }
void start(void) {
  for (const char* code = "0008\x08\x01\x06\x0C"; *code; ++code) put(*code), lcdcheck_wait_ns(5000000);
}
)" + body +
         "\n";
}

Checked driven(const ScratchFolder& folder, const std::string& body,
               const std::string& options = "") {
  return hosted(folder, "d.c", driver_with(body), "--top classic --clock clk=1MHz " + options);
}

LCDCHECK_ON_EACH_ENGINE(Driven);

TEST_P(Driven, ADriverWritesReadsWaitsAndPrints) {
  const Checked checked = driven(folder, R"(int main(void) {
  start();
  put(0x100 | '0' + lcdcheck_read(0x40000008));
  lcdcheck_wait_port("idle");
  printf("::error::%u\n", lcdcheck_read(0x40000004));
  return 0;
})",
                                 engine());
  EXPECT_THAT(checked, Exits(0, "host: ::error::0\n"));
  EXPECT_THAT(checked.text, ElementsAre("8", ""));
}

TEST_P(Driven, AFindingNamesTheLineAndItsCallers) {
  EXPECT_THAT(
      driven(folder, "int main(void) {\n  start();\n  put(1);\n  put(0x141);\n  return 0;\n}",
             engine()),
      Exits(1, "host: after write 0x40000000 0x141 at d.c:5, called from d.c:12\n"));
}

TEST_P(Driven, ADriverThatEndsBadlyIsNeverAPass) {
  for (const auto& [ending, words] : std::vector<std::pair<std::string, std::string>>{
           {"return 256;", "the driver returned 256"},
           {"exit(3);", "the driver returned 3 at d.c:10"},
           {"_exit(0);", "the driver ended (exit status 0) without returning"},
           {"abort();", "the driver crashed (Aborted) at d.c:10"},
           {"*(volatile int*)8 = 1;", "crashed (Segmentation fault) at d.c:10"},
           {"lcdcheck_read(0x50000000);", "at d.c:10: the address 0x50000000 is not the slave's"},
           {"lcdcheck_wait_port(\"irq\");", "at d.c:10: module 'classic' has no output 'irq'"},
           {"for (;;) lcdcheck_wait_ns(0);", "the host loops at d.c:10, and no time passes"},
           {"for (;;) lcdcheck_wait_ns(1000000);", "the host was still at work at d.c:10"},
           {"lcdcheck_wait_ns(-1);", "the host was still at work at d.c:10"}}) {
    const Checked checked =
        driven(folder, "int main(void) { start(); put(0x141);\n" + ending + "\nreturn 0; }",
               engine() + "--for 50ms");
    EXPECT_THAT(checked, Exits(2, words));
    EXPECT_EQ(checked.verdict, "incomplete");
  }
}

TEST(Driver, IsFollowedToItsLastCallWhateverElseItDoes) {
  const ScratchFolder folder;
  EXPECT_THAT(driven(folder, R"(int wait(int*);
void send(int c) { put(0x100 | c); }
int recv(void) { return 1; }
__attribute__((destructor)) void last(void) { send('c'); }
int main(void) {
  start();
  send('a');
  if (fork() == 0) abort();
  wait(0);
  send('b');
  return 0;
})")
                  .text,
              ElementsAre("abc", ""));
}

TEST_P(Driven, AnOpenDrainIsInactiveWhileItFloats) {
  EXPECT_THAT(driven(folder, R"(int main(void) {
  start();
  put(0x141);
  lcdcheck_wait_port("!idle_n");
  return lcdcheck_read(0x40000004);
})",
                     engine()),
              Exits(0, "PASS"));
}

TEST(Driver, ThatSpinsIsStoppedWithItsLine) {
  const ScratchFolder folder;
  EXPECT_THAT(driven(folder, "int main(void) { start();\nfor (;;) {}\n}"),
              Exits(2, "the driver was stopped at d.c:10"));
}

TEST(Driver, IsToldThatUsleepTakesNoTime) {
  const ScratchFolder folder;
  EXPECT_THAT(driven(folder, "int main(void) { start(); put(1); usleep(2000); put(0x141); }"),
              Exits(1, "host: usleep takes no simulated time"));
}

TEST(Driver, ThatSleepsYieldsToTheTimeOut) {
  const ScratchFolder folder;
  const std::string body = "int main(void) { start(); if (getenv(\"SLEEP\")) pause(); return 0; }";
  ASSERT_THAT(driven(folder, body, "--for 50ms"), Exits(0, "PASS"));
  setenv("SLEEP", "1", 1);
  EXPECT_THAT(driven(folder, body, "--timeout 5s"), Exits(2, "timed out"));
}

TEST(Driver, TakesMacrosFoldersAndSeveralFilesAndIsNeverStale) {
  const ScratchFolder folder;
  folder.write("my app.cpp", R"(#include <string>
#include "text.h"
extern "C" void start(), put(unsigned);
struct Lcd { Lcd() { start(); } } lcd;
int main() { for (char c : std::string(TEXT MORE)) put(0x100 | c); })");
  const auto shown = [&](const std::string& text, const std::string& more) {
    folder.write("inc/text.h", "#define TEXT \"" + text + "\"");
    return driven(folder, "", "--host 'my app.cpp' -I inc -D 'MORE=\"" + more + "\"'").text;
  };
  EXPECT_THAT(shown("a", "b"), ElementsAre("ab", ""));
  EXPECT_THAT(shown("c", "b"), ElementsAre("cb", ""));
  EXPECT_THAT(shown("c", "d"), ElementsAre("cd", ""));
}

TEST(Driver, ThatDoesNotBuildIsRefusedWithTheCure) {
  const ScratchFolder folder;
  EXPECT_THAT(driven(folder, ""), Exits(2, "give the driver an `int main(void)`"));
  EXPECT_THAT(driven(folder, "void main(void) {}"), Exits(2, "an `int main(void)`"));
  EXPECT_THAT(driven(folder, "#include <avr/io.h>"), Exits(2, "with -I"));
  EXPECT_THAT(driven(folder, "int f(void); int main(void) { return f(); }"),
              Exits(2, "a --host of its own"));
  EXPECT_THAT(driven(folder, "", "--host gone.c"), Exits(2, "there is no file 'gone.c'"));
  EXPECT_THAT(driven(folder, "", "--host a.h"), Exits(2, "with -I"));
  EXPECT_THAT(driven(folder, "", "--host a.elf"), Exits(2, "with --load"));
  EXPECT_THAT(driven(folder, "", "--host a.host"), Exits(2, "not both"));
}

/// Runs the shipped driver on the reference master.
Exit greeting(const std::string& options) {
  return run_in(LCDCHECK_SOURCE_DIR,
                "lcdcheck run -f rtl/lcd_master.f --clock clk_i=8MHz --reset rst_ni=0 -D "
                "CLOCK_HZ=8000000 --strict "
                "--host rtl/firmware/hello.c --host rtl/firmware/lcd_master.c --host "
                "rtl/firmware/lcd_master_modules.c " +
                    options);
}

TEST(ReferenceDriver, GreetsOnEachModule) {
  for (const auto& [options, shown] : std::vector<std::pair<std::string, std::string>>{
           {"--lcd hd44780", "Hello!"},
           {"--lcd st7920 -D MODULE=lcd_master_st7920_128x64", "Hello!"},
           {"--lcd st7920 -D MODULE=lcd_master_st7920_128x64_serial -D LINK=LCD_MASTER_SERIAL "
            "--pin cs=lcd_rs_o "
            "--pin sid=lcd_rw_o --pin sclk=lcd_e_o",
            "Hello!"},
           {"--lcd ks0108 -D MODULE=lcd_master_ks0108_128x64 --pin 'cs1=lcd_cs_o[0]' --pin "
            "'cs2=lcd_cs_o[1]'",
            "⣇⣀⡇"},
           {"--lcd t6963c -D MODULE=lcd_master_t6963c_240x128 --pin 'ce_n=lcd_cs_o[0]'",
            "Hello!"}}) {
    EXPECT_THAT(greeting(options), AllOf(Exits(0, shown), Not(Exits(0, "note:")))) << options;
  }
}

TEST(ReferenceDriver, GreetsThroughEachAdapter) {
  for (const std::string bus : {"apb", "axil"}) {
    EXPECT_THAT(
        greeting(fmt::format("--lcd hd44780 rtl/lcd_master_{0}.sv tests/rtl/{0}_top.sv", bus)),
        Exits(0, "Hello!"));
  }
}

}  // namespace
}  // namespace lcdcheck
