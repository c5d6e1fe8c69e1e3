#include "tb/run/read_window/conduct.h"

#include <algorithm>

#include "models/chips/ram.h"
#include "tb/run/read_window/stand_in.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kMostChanges = 200'000;
// A run that is cut short ends at a rig's look, and so between two digests.
constexpr Time kPeriodOfADigest = 10_ms;

/// The `time` of the first item in which two rows differ, or Time::never().
template <class Item, class Alike>
Time first_unlike(const std::vector<Item>& one, const std::vector<Item>& other, Time Item::*time,
                  const Alike& alike) {
  const auto [ours, theirs] =
      std::mismatch(one.begin(), one.end(), other.begin(), other.end(), alike);
  return std::min(ours != one.end() ? (*ours).*time : Time::never(),
                  theirs != other.end() ? (*theirs).*time : Time::never());
}

}  // namespace

bool Conduct::is_surely_like(const Conduct& other) const {
  const auto alike = [](Digest a, Digest b) { return a.from == b.from && a.hash == b.hash; };
  return first_unlike(digests, other.digests, &Digest::from, alike) >= std::min(end, other.end);
}

std::optional<Time> Conduct::first_difference(const Conduct& other) const {
  const auto alike = [](PinEvent a, PinEvent b) { return a.time == b.time && a.pins == b.pins; };
  const Time time = first_unlike(changes, other.changes, &PinEvent::time, alike);
  return time < std::min(end, other.end) ? std::optional(time) : std::nullopt;
}

void ConductRecorder::on_snapshot(const Snapshot& snapshot) {
  Pins pins = snapshot.pins;
  pins.copy(kDbEnablePins | (is_writing(bus_, pins) ? 0 : kDbPins), {});
  if (is_full() || (count_ > 0 && last_.pins == pins)) return;
  if (!start_ && snapshot.module_drives) start_ = snapshot.time;
  if (!start_) {
    count_ = 0;
    conduct_.digests.clear();
    conduct_.changes.clear();
  }
  add({snapshot.time, pins});
}

void ConductRecorder::add(PinEvent change) {
  ++count_;
  last_ = change;
  if (in_full_) conduct_.changes.push_back(change);
  std::vector<Conduct::Digest>& digests = conduct_.digests;
  if (digests.empty() || change.time >= digests.back().from + kPeriodOfADigest) {
    digests.push_back({kPeriodOfADigest * (change.time.ps() / kPeriodOfADigest.ps()), 0});
  }
  std::uint64_t& hash = digests.back().hash;
  hash = hash_of({hash, static_cast<std::uint64_t>(change.time.ps()), change.pins.high,
                  change.pins.indeterminate});
}

void ConductRecorder::on_transfer(const Transfer& transfer) {
  if (!is_read(transfer.access) || is_full()) return;
  conduct_.has_read = true;
  if (in_full_) conduct_.reads.push_back(transfer);
}

bool ConductRecorder::is_full() const { return count_ == kMostChanges; }

Conduct ConductRecorder::until(Time end) const {
  Conduct conduct = conduct_;
  conduct.end = is_full() ? last_.time : end;
  return conduct;
}

}  // namespace lcdcheck
