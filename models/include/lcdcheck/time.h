#pragma once

#include <cstdint>
#include <iosfwd>
#include <limits>

namespace lcdcheck {

/// An instant or an interval, in whole picoseconds. The range is about 106 days either way.
class Time {
 public:
  constexpr Time() = default;
  static constexpr Time from_ps(std::int64_t ps) { return Time(ps); }
  /// Later than anything that happens.
  static constexpr Time never() { return Time(std::numeric_limits<std::int64_t>::max()); }

  constexpr std::int64_t ps() const { return ps_; }

  friend constexpr Time operator+(Time a, Time b) { return Time(a.ps_ + b.ps_); }
  friend constexpr Time operator-(Time a, Time b) { return Time(a.ps_ - b.ps_); }
  friend constexpr Time operator*(Time a, std::int64_t n) { return Time(a.ps_ * n); }
  friend constexpr Time operator/(Time a, std::int64_t n) { return Time(a.ps_ / n); }
  constexpr Time& operator+=(Time other) { return *this = *this + other; }

  friend constexpr bool operator==(Time a, Time b) { return a.ps_ == b.ps_; }
  friend constexpr bool operator!=(Time a, Time b) { return a.ps_ != b.ps_; }
  friend constexpr bool operator<(Time a, Time b) { return a.ps_ < b.ps_; }
  friend constexpr bool operator<=(Time a, Time b) { return a.ps_ <= b.ps_; }
  friend constexpr bool operator>(Time a, Time b) { return a.ps_ > b.ps_; }
  friend constexpr bool operator>=(Time a, Time b) { return a.ps_ >= b.ps_; }

 private:
  constexpr explicit Time(std::int64_t ps) : ps_(ps) {}
  std::int64_t ps_ = 0;
};

/// A clock rate, in whole hertz above zero.
class Frequency {
 public:
  static constexpr Frequency from_hz(std::int64_t hz) { return Frequency(hz); }

  constexpr std::int64_t hz() const { return hz_; }

  /// How long `count` cycles last, rounded down. Rounding does not add up over the cycles.
  constexpr Time cycles(std::int64_t count) const {
    return Time::from_ps(static_cast<std::int64_t>(Wide{count} * kPsPerSecond / hz_));
  }

  /// The fewest cycles that last `time` or longer.
  constexpr std::int64_t cycles_for(Time time) const {
    return static_cast<std::int64_t>((Wide{time.ps()} * hz_ + kPsPerSecond - 1) / kPsPerSecond);
  }

  friend constexpr bool operator==(Frequency a, Frequency b) { return a.hz_ == b.hz_; }
  friend constexpr bool operator!=(Frequency a, Frequency b) { return a.hz_ != b.hz_; }

 private:
  __extension__ using Wide = __int128;
  static constexpr std::int64_t kPsPerSecond = 1'000'000'000'000;
  constexpr explicit Frequency(std::int64_t hz) : hz_(hz) {}
  std::int64_t hz_;
};

/// Prints the exact value in a unit that suits it: "450 ns", "33.333 MHz".
std::ostream& operator<<(std::ostream& stream, Time time);
std::ostream& operator<<(std::ostream& stream, Frequency frequency);

inline namespace literals {

constexpr Time operator""_ps(unsigned long long n) {
  return Time::from_ps(static_cast<std::int64_t>(n));
}
constexpr Time operator""_ns(unsigned long long n) { return operator""_ps(n * 1000); }
constexpr Time operator""_us(unsigned long long n) { return operator""_ns(n * 1000); }
constexpr Time operator""_ms(unsigned long long n) { return operator""_us(n * 1000); }
constexpr Time operator""_s(unsigned long long n) { return operator""_ms(n * 1000); }

constexpr Frequency operator""_Hz(unsigned long long n) {
  return Frequency::from_hz(static_cast<std::int64_t>(n));
}
constexpr Frequency operator""_kHz(unsigned long long n) { return operator""_Hz(n * 1000); }
constexpr Frequency operator""_MHz(unsigned long long n) { return operator""_kHz(n * 1000); }

}  // namespace literals
}  // namespace lcdcheck
