#include "tb/cosim/interruption.h"

#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <charconv>
#include <csignal>
#include <ctime>
#include <string_view>

#include "lcdcheck/error.h"
#include "models/core/units.h"

namespace lcdcheck {
namespace {

constexpr std::array kSignals = {SIGINT, SIGTERM, SIGALRM};
constexpr int kTickMicroseconds = 50'000;
// Processor time, so that a loaded machine cannot make a sound design look stuck.
constexpr Time kLongestEvaluation = 3_s;
constexpr int kTicksToObeyHalt = 20;

/// All that the handlers use. They call only what is safe in a handler.
struct Watch {
  std::atomic<int> cause{0};  ///< A signal's number; SIGALRM for the time-out.
  std::atomic<DesignLink*> link{nullptr};
  std::optional<Time> timeout;
  std::time_t first_second = 0;
  Time started;

  std::int64_t stuck_at_ps = -1;
  Time stuck_since;
  int ticks_since_halt = 0;

  std::array<struct sigaction, kSignals.size()> earlier_actions{};
} watch;

Time read_clock(clockid_t clock, std::time_t first_second = 0) {
  timespec time{};
  clock_gettime(clock, &time);
  return 1_s * (time.tv_sec - first_second) + 1_ns * time.tv_nsec;
}

void say(std::string_view text) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

[[noreturn]] void abandon_design(std::int64_t now_ps) {
  std::array<char, 24> digits{};
  const char* end = std::to_chars(digits.begin(), digits.end(), now_ps / 1000).ptr;
  say("lcdcheck: error: the design never settles at ");
  say({digits.data(), static_cast<std::size_t>(end - digits.data())});
  say(" ns: look for a loop that never waits. With --clock, # delays are ignored unless "
      "'-- --timing' is given\n");
  _exit(2);
}

void look_for_progress(const DesignLink& link) {
  const Time used = read_clock(CLOCK_PROCESS_CPUTIME_ID);
  if (!link.evaluating || link.now_ps != watch.stuck_at_ps) {
    watch.stuck_at_ps = link.evaluating ? link.now_ps : -1;
    watch.stuck_since = used;
    watch.ticks_since_halt = 0;
  } else if (used - watch.stuck_since > kLongestEvaluation ||
             (watch.cause != 0 && ++watch.ticks_since_halt > kTicksToObeyHalt)) {
    abandon_design(link.now_ps);
  }
}

void on_signal(int number) {
  const bool asked =
      number != SIGALRM ||
      (watch.timeout &&
       read_clock(CLOCK_MONOTONIC, watch.first_second) - watch.started > *watch.timeout);
  if (asked && watch.cause == 0) watch.cause = number;
  DesignLink* link = watch.link;
  if (link == nullptr) return;
  if (watch.cause != 0 && link->halt == Halt::kNone) link->halt = Halt::kInterruption;
  if (number == SIGALRM) look_for_progress(*link);
}

void set_ticks(int microseconds) {
  const itimerval timer{{0, microseconds}, {0, microseconds}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

Interruption::Interruption(std::optional<Time> timeout) {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  watch.first_second = now.tv_sec;  // A machine can be up for longer than a Time can count.
  watch.started = 1_ns * now.tv_nsec;
  watch.timeout = timeout;
  watch.cause = 0;

  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_RESTART;
  for (const int number : kSignals) sigaddset(&action.sa_mask, number);
  for (std::size_t i = 0; i < kSignals.size(); ++i) {
    sigaction(kSignals[i], &action, &watch.earlier_actions[i]);
  }
  set_ticks(kTickMicroseconds);
}

Interruption::~Interruption() {
  set_ticks(0);
  for (std::size_t i = 0; i < kSignals.size(); ++i) {
    sigaction(kSignals[i], &watch.earlier_actions[i], nullptr);
  }
}

std::string Interruption::cause() {
  switch (watch.cause) {
    case SIGINT:
      return "it was interrupted (SIGINT)";
    case SIGTERM:
      return "it was told to end (SIGTERM)";
    case SIGALRM:
      return "it timed out after " + to_string(watch.timeout.value_or(Time())) + " (--timeout)";
    default:
      return "";
  }
}

void Interruption::give_up_if_asked() {
  if (watch.cause != 0) throw Error("the design was still being built when " + cause());
}

void Interruption::guard(DesignLink* link) { watch.link = link; }

}  // namespace lcdcheck
