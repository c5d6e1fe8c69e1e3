#pragma once

#include <vpi_user.h>

#include <cstdint>
#include <string>
#include <vector>

// The calls of IEEE 1800's VPI that take several lines each.

namespace lcdcheck::vpi {

using Routine = PLI_INT32 (*)(p_cb_data);

/// The objects of one `type` in `parent`, which is null for the simulation itself.
std::vector<vpiHandle> all_of(int type, vpiHandle parent);

/// The call of a system task or function that is being executed.
inline vpiHandle this_call() { return vpi_handle(vpiSysTfCall, nullptr); }

int integer_of(vpiHandle object);
std::string text_of(vpiHandle object);

/// Sets a variable at once. `bits` has one of 0, 1, x and z for each, the most significant first.
void put_bits(vpiHandle variable, std::string bits);

/// Defines a system task or, given the `type` that it returns, a function.
void define(const char* name, PLI_INT32 (*body)(PLI_BYTE8*), int type = 0);

/// The simulator's time, in its own unit.
std::uint64_t ticks();

/// Has `routine` called with `data`. A reason that takes a time takes `tick`, and a change of
/// value is that of `object`.
void call_back(int reason, Routine routine, void* data = nullptr, std::uint64_t tick = 0,
               vpiHandle object = nullptr);

/// Once one timestamp has taken that much processor time, calls `complain` from a signal handler,
/// and ends the process. Until then it tells lcdcheck, its parent, how far it has come.
void watch_for_progress(std::int64_t longest_ms, void (*complain)());

template <class Object>
Object* owner_of(void (Object::*method)());

/// A Routine that calls `Method` on its `data`.
template <auto Method>
PLI_INT32 as(p_cb_data callback) {
  (reinterpret_cast<decltype(owner_of(Method))>(callback->user_data)->*Method)();
  return 0;
}

/// Converts between ticks and picoseconds.
class Clock {
 public:
  Clock();

  /// Whether picoseconds can count as far as the simulation has come.
  bool in_range() const { return ticks() / ticks_per_ps_ <= INT64_MAX / 2 / ps_per_tick_; }
  std::int64_t now_ps() const { return ticks() / ticks_per_ps_ * ps_per_tick_; }
  std::uint64_t first_tick_from(std::int64_t ps) const {
    return (ps + ps_per_tick_ - 1) / ps_per_tick_ * ticks_per_ps_;
  }

 private:
  // One of them is 1.
  std::uint64_t ps_per_tick_ = 1;
  std::uint64_t ticks_per_ps_ = 1;
};

}  // namespace lcdcheck::vpi
