#include "tb/plugin/vpi/calls.h"

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <cstring>

namespace lcdcheck::vpi {
namespace {

/// By a signal, since a message would have to wait its turn on the socket. See tb/os/progress.h.
void tell_parent_the_time(std::int64_t now_ps) {
  sigval value{};
  std::memcpy(&value, &now_ps, std::min(sizeof value, sizeof now_ps));
  sigqueue(getppid(), SIGURG, value);
}

}  // namespace

std::vector<vpiHandle> all_of(int type, vpiHandle parent) {
  std::vector<vpiHandle> objects;
  vpiHandle iterator = vpi_iterate(type, parent);
  if (iterator == nullptr) return objects;
  while (vpiHandle object = vpi_scan(iterator)) objects.push_back(object);
  return objects;
}

int integer_of(vpiHandle object) {
  s_vpi_value value{vpiIntVal, {}};
  vpi_get_value(object, &value);
  return value.value.integer;
}

std::string text_of(vpiHandle object) {
  s_vpi_value value{vpiStringVal, {}};
  vpi_get_value(object, &value);
  return value.value.str;
}

void put_bits(vpiHandle variable, std::string bits) {
  s_vpi_value value{vpiBinStrVal, {bits.data()}};
  vpi_put_value(variable, &value, nullptr, vpiNoDelay);
}

void define(const char* name, PLI_INT32 (*body)(PLI_BYTE8*), int type) {
  s_vpi_systf_data task{};
  task.type = type == 0 ? vpiSysTask : vpiSysFunc;
  task.sysfunctype = type;
  task.tfname = const_cast<char*>(name);
  task.calltf = body;
  vpi_register_systf(&task);
}

std::uint64_t ticks() {
  s_vpi_time time{vpiSimTime, 0, 0, 0};
  vpi_get_time(nullptr, &time);
  return std::uint64_t{time.high} << 32 | time.low;
}

void call_back(int reason, Routine routine, void* data, std::uint64_t tick, vpiHandle object) {
  s_vpi_time time{vpiSimTime, static_cast<PLI_UINT32>(tick >> 32), static_cast<PLI_UINT32>(tick),
                  0};
  s_cb_data callback{reason, routine, object, &time, nullptr, 0, static_cast<PLI_BYTE8*>(data)};
  vpi_register_cb(&callback);
}

void watch_for_progress(std::int64_t longest_ms, void (*complain)()) {
  constexpr int kTickMs = 100;
  static const std::int64_t longest = longest_ms;
  static const auto stuck = complain;
  static const Clock clock;
  // The simulator's time is only a number in memory.
  std::signal(SIGVTALRM, [](int /*number*/) {
    static std::uint64_t last_tick = 0;
    static std::int64_t stuck_ms = 0;
    stuck_ms = ticks() == last_tick ? stuck_ms + kTickMs : 0;
    last_tick = ticks();
    tell_parent_the_time(clock.now_ps());
    if (stuck_ms <= longest) return;
    stuck();
    std::_Exit(2);
  });
  const itimerval timer{{0, kTickMs * 1000}, {0, kTickMs * 1000}};
  setitimer(ITIMER_VIRTUAL, &timer, nullptr);
}

Clock::Clock() {
  constexpr int kPicosecond = -12;
  const int precision = vpi_get(vpiTimePrecision, nullptr);
  for (int power = precision; power > kPicosecond; --power) ps_per_tick_ *= 10;
  for (int power = precision; power < kPicosecond; ++power) ticks_per_ps_ *= 10;
}

}  // namespace lcdcheck::vpi
