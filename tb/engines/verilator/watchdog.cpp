#include "tb/engines/verilator/watchdog.h"

#include <unistd.h>

#include <array>
#include <charconv>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <string_view>

#include "tb/design/reading/cures.h"
#include "tb/engines/engine.h"
#include "tb/os/interruption.h"
#include "tb/os/progress.h"

namespace lcdcheck {
namespace {

constexpr int kTicksToObeyHalt = 20;

/// All that the signal handler uses. It calls only what is safe in a handler.
struct Watched {
  DesignLink* link = nullptr;
  std::int64_t stuck_at_ps = -1;
  Time stuck_since{};
  int ticks_since_halt = 0;
} watched;

Time processor_time() {
  timespec time{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return 1_s * time.tv_sec + 1_ns * time.tv_nsec;
}

void say(std::string_view text) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

[[noreturn]] void abandon_design(std::string_view what, std::string_view cure) {
  std::array<char, 24> digits{};
  const char* end = std::to_chars(digits.begin(), digits.end(), watched.link->now_ps / 1000).ptr;
  Progress::withdraw();
  say("lcdcheck: error: the design ");
  say(what);
  say(" at ");
  say({digits.data(), static_cast<std::size_t>(end - digits.data())});
  say(" ns: ");
  say(cure);
  say("\n");
  _exit(2);
}

void look_for_progress(bool asked_to_stop) {
  DesignLink& link = *watched.link;
  Progress::reach(Time::from_ps(link.now_ps));
  if (asked_to_stop && link.halt == Halt::kNone) link.halt = Halt::kInterruption;
  const Time used = processor_time();
  if (!link.evaluating || link.now_ps != watched.stuck_at_ps) {
    watched.stuck_at_ps = link.evaluating ? link.now_ps : -1;
    watched.stuck_since = used;
    watched.ticks_since_halt = 0;
  } else if (used - watched.stuck_since > kLongestTimestamp ||
             (asked_to_stop && ++watched.ticks_since_halt > kTicksToObeyHalt)) {
    abandon_design("never settles", kEndlessLoopAdvice);
  }
}

void on_crash(int /*number*/) {
  abandon_design("crashed", "look at its DPI functions, and at any $c");
}

void handle_crashes(void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_ONSTACK;
  for (const int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT})
    sigaction(number, &action, nullptr);
}

void on_designs_exit() {
  if (watched.link != nullptr) abandon_design("ended the program", "call $finish, not exit()");
}

}  // namespace

Watchdog::Watchdog(DesignLink& link) {
  watched = {&link};
  Interruption::on_tick(look_for_progress);
  std::atexit(on_designs_exit);
  // Its own stack, since endless recursion is one way to crash.
  static std::array<char, 1 << 16> room;
  const stack_t stack{room.data(), 0, room.size()};
  sigaltstack(&stack, nullptr);
  handle_crashes(on_crash);
}

Watchdog::~Watchdog() {
  handle_crashes(SIG_DFL);
  Interruption::on_tick(nullptr);
  watched.link = nullptr;
}

}  // namespace lcdcheck
