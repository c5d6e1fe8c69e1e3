#include "waves/read/sample_rate.h"

#include <algorithm>
#include <numeric>
#include <string>

#include "lcdcheck/error.h"
#include "models/core/units.h"
#include "waves/read/words.h"

namespace lcdcheck {
namespace {

__extension__ using Wide = __int128;

constexpr std::int64_t kSecond = (1_s).ps();

/// The step to which `times` were rounded, as far as their digits show.
std::int64_t printed_resolution(const std::vector<Time>& times) {
  std::int64_t step = kSecond;
  for (const Time time : times) {
    while (time.ps() % step != 0) step /= 10;
  }
  return step;
}

bool lie_on_samples(const std::vector<Time>& times, std::int64_t hz, std::int64_t tolerance) {
  return std::all_of(times.begin(), times.end(), [&](Time time) {
    const Wide phase = Wide{(time - times.front()).ps()} * hz % kSecond;
    return std::min(phase, kSecond - phase) <= Wide{tolerance} * hz;
  });
}

}  // namespace

std::optional<Frequency> read_sample_rate(std::string_view text) {
  std::string rate(trimmed(text));
  // A spreadsheet may have put in a no-break space, or a decimal comma.
  const auto is_not_ascii = [](char c) { return (c & 0x80) != 0; };
  rate.erase(std::remove_if(rate.begin(), rate.end(), is_not_ascii), rate.end());
  std::replace(rate.begin(), rate.end(), ',', '.');
  if (!rate.empty() && is_digit(rate.back())) rate += "Hz";
  try {
    return parse_frequency(rate);
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::optional<Time> time_of_sample(std::uint64_t index, Frequency rate) {
  if (index / rate.hz() >= static_cast<std::uint64_t>(kLongestTime.ps() / kSecond)) {
    return std::nullopt;
  }
  return rate.cycles(static_cast<std::int64_t>(index));
}

Time sample_near(Time time, Time error, Frequency rate) {
  const Time sample =
      rate.cycles(static_cast<std::int64_t>(Wide{(time + error).ps()} * rate.hz() / kSecond));
  return sample >= time - error ? sample : time;
}

std::optional<Frequency> infer_sample_rate(const std::vector<Time>& times) {
  std::int64_t grid = 0;
  for (const Time time : times) grid = std::gcd(grid, (time - times.front()).ps());
  if (grid == 0) return std::nullopt;

  // The period of 24 MHz is no whole number of any printed step, so the times share no divisor.
  // Such rates are whole megahertz. A period of under four steps would fit by chance.
  const std::int64_t step = printed_resolution(times);
  const std::int64_t megahertz = (1_MHz).hz();
  if (step <= (1_ns).ps()) {
    const std::int64_t highest = std::min(kSecond / std::max(grid + 1, 4 * step), 2000 * megahertz);
    for (std::int64_t hz = megahertz; hz <= highest; hz += megahertz) {
      if (lie_on_samples(times, hz, step)) return Frequency::from_hz(hz);
    }
  }
  // Rounded down, so that the error bars are never too small.
  return Frequency::from_hz(std::max<std::int64_t>(kSecond / grid, 1));
}

}  // namespace lcdcheck
