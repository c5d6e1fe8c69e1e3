#include "tb/os/interruption.h"

#include <sys/time.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>

#include "lcdcheck/error.h"
#include "models/core/units.h"
#include "tb/os/progress.h"

namespace lcdcheck {
namespace {

constexpr std::array kSignals = {SIGINT, SIGTERM, SIGALRM};
constexpr int kTickMicroseconds = 50'000;

/// All that the handler uses. It calls only what is safe in a handler.
struct Watch {
  std::atomic<int> cause{0};  ///< A signal's number; SIGALRM for the time-out.
  std::atomic<void (*)(bool)> tick{nullptr};
  std::optional<Time> timeout;
  std::chrono::steady_clock::time_point started;
  std::array<struct sigaction, kSignals.size()> earlier_actions{};
} watch;

bool has_timed_out() {
  if (!watch.timeout) return false;
  const std::chrono::nanoseconds taken = std::chrono::steady_clock::now() - watch.started;
  return 1_ns * taken.count() > *watch.timeout;
}

void on_signal(int number) {
  const int fault = errno;
  if (watch.cause == 0 && (number != SIGALRM || has_timed_out())) watch.cause = number;
  if (const auto tick = watch.tick.load()) tick(watch.cause != 0);
  Progress::tick();
  errno = fault;
}

void set_ticks(int microseconds) {
  const itimerval timer{{0, microseconds}, {0, microseconds}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

Interruption::Interruption(std::optional<Time> timeout) {
  watch.started = std::chrono::steady_clock::now();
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

bool Interruption::is_asked() { return watch.cause != 0; }

bool Interruption::timed_out() { return watch.cause == SIGALRM; }

void Interruption::give_up_if_asked() {
  if (watch.cause != 0) throw Error("the design was still being built when " + cause());
}

void Interruption::on_tick(void (*tick)(bool asked)) { watch.tick = tick; }

}  // namespace lcdcheck
