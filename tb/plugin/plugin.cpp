// The C interface: handles for instances, and the process's exit status.

#include "lcdcheck/plugin.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <vector>

#include "tb/plugin/answer.h"
#include "tb/plugin/instance.h"

namespace lcdcheck {
namespace {

/// A handle is a place in this, counted from 1. Null once it is closed.
std::vector<std::unique_ptr<Instance>> instances;
ExitStatus worst = ExitStatus::kPassed;
bool refused_one = false;

constexpr std::array kEndingSignals = {SIGINT, SIGTERM, SIGHUP};
std::array<void (*)(int), NSIG> simulators_handlers{};
volatile std::sig_atomic_t signalled = 0;

/// `vvp -n` takes Ctrl-C for $finish, and half a run must not pass. A simulator may set its
/// handlers as late as time 0.
void listen_for_signals() {
  const auto listener = +[](int number) {
    signalled = 1;
    simulators_handlers[number](number);
  };
  for (const int number : kEndingSignals) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    const auto handler = action.sa_handler;
    if (handler == SIG_DFL || handler == SIG_IGN || handler == listener) continue;
    if ((action.sa_flags & SA_SIGINFO) != 0) continue;
    simulators_handlers[number] = handler;
    action.sa_handler = listener;
    sigaction(number, &action, nullptr);
  }
}

ExitStatus give_up(const std::string& name, const std::exception& error) {
  worst = refuse(fmt::format("{}: {}", name, error.what()));
  return worst;
}

Instance* instance_of(int handle) {
  const bool known = handle > 0 && static_cast<std::size_t>(handle) <= instances.size();
  return known ? instances[handle - 1].get() : nullptr;
}

ExitStatus close_instance(int handle, Time now, std::string mishap) {
  if (instance_of(handle) == nullptr) return ExitStatus::kCouldNotCheck;
  const std::unique_ptr<Instance> instance = std::move(instances[handle - 1]);
  // The simulation stopped at time 0, and a report on that would only bury the error.
  if (refused_one && instance->now() == Time()) return ExitStatus::kCouldNotCheck;
  if (signalled != 0) mishap = "the simulator was interrupted";
  try {
    const ExitStatus status = instance->close(now, mishap);
    std::cout.flush();
    worst = std::max(worst, status);
    return status;
  } catch (const std::exception& error) {
    return give_up(instance->name(), error);
  }
}

void at_exit(int status, void* /*unused*/) {
  const std::string mishap = status == 0 ? "" : fmt::format("the simulator exited with {}", status);
  for (int handle = 1; handle <= static_cast<int>(instances.size()); ++handle) {
    if (const Instance* open = instance_of(handle)) close_instance(handle, open->now(), mishap);
  }
  // The C library lets a handler exit again: the other handlers still run, and this status counts.
  if ((status == 0 || refused_one) && worst != ExitStatus::kPassed) {
    std::exit(static_cast<int>(worst));
  }
}

/// A report needs static objects that are made during the simulation. Those are destroyed before
/// any handler that was registered earlier, but after a thread's own objects, such as this.
struct LastWord {
  ~LastWord() { on_exit(at_exit, nullptr); }
};

}  // namespace
}  // namespace lcdcheck

int lcdcheck_open(const char* name, const char* chip, int db_width, const char* options) {
  using namespace lcdcheck;
  thread_local const LastWord last_word;
  try {
    instances.push_back(std::make_unique<Instance>(name, chip, db_width, options));
    return static_cast<int>(instances.size());
  } catch (const std::exception& error) {
    refused_one = true;
    give_up(name, error);
    return 0;
  }
}

int lcdcheck_step(int module, long long now_ps, int aval, int bval) {
  using namespace lcdcheck;
  Instance* instance = instance_of(module);
  if (instance == nullptr) return 0;
  if (instance->now() == Time()) listen_for_signals();
  try {
    instance->step(Time::from_ps(now_ps), {aval & kAllPins, bval & kAllPins});
    return answer_of(instance->drive());
  } catch (const std::exception& error) {
    give_up(instance->name(), error);
    instances[module - 1].reset();
    return 0;
  }
}

long long lcdcheck_next_ps(int module) {
  using namespace lcdcheck;
  const Instance* instance = instance_of(module);
  const Time next = instance == nullptr ? Time::never() : instance->drive().until;
  return next == Time::never() ? -1 : next.ps();
}

int lcdcheck_close(int module, long long now_ps) {
  using namespace lcdcheck;
  return static_cast<int>(close_instance(module, Time::from_ps(now_ps), ""));
}
