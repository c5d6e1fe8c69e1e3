#pragma once

#include <systemc>

#include "lcdcheck/error.h"
#include "lcdcheck/time.h"

namespace lcdcheck {

/// The kernel's ticks in a picosecond. Asking fixes the kernel's time resolution.
inline std::uint64_t ticks_per_ps() {
  static const std::uint64_t ticks = sc_core::sc_time(1, sc_core::SC_PS).value();
  if (ticks == 0) throw Error("lcdcheck needs a SystemC time resolution of 1 ps or finer");
  return ticks;
}

inline sc_core::sc_time to_kernel(Time time) {
  return sc_core::sc_time::from_value(static_cast<std::uint64_t>(time.ps()) * ticks_per_ps());
}

inline Time from_kernel(const sc_core::sc_time& time) {
  return Time::from_ps(static_cast<std::int64_t>(time.value() / ticks_per_ps()));
}

inline Time kernel_now() { return from_kernel(sc_core::sc_time_stamp()); }

}  // namespace lcdcheck
