#include "tb/run/read_window/conduct.h"

#include <algorithm>

#include "tb/os/packet.h"
#include "tb/run/read_window/stand_in.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kMostChanges = 200'000;

}  // namespace

std::string Conduct::bytes() const { return Packet().add(changes).add(reads).add(end).bytes(); }

Conduct Conduct::of_bytes(const std::string& bytes) {
  Conduct conduct;
  Packet(bytes).take(conduct.changes).take(conduct.reads).take(conduct.end);
  return conduct;
}

std::optional<Time> Conduct::first_difference(const Conduct& other) const {
  const auto [ours, theirs] = std::mismatch(
      changes.begin(), changes.end(), other.changes.begin(), other.changes.end(),
      [](const PinEvent& a, const PinEvent& b) { return a.time == b.time && a.pins == b.pins; });
  const Time time = std::min(ours != changes.end() ? ours->time : Time::never(),
                             theirs != other.changes.end() ? theirs->time : Time::never());
  return time < std::min(end, other.end) ? std::optional(time) : std::nullopt;
}

void ConductRecorder::on_snapshot(const Snapshot& snapshot) {
  Pins pins = snapshot.pins;
  pins.copy(kDbEnablePins | (is_writing(bus_, pins) ? 0 : kDbPins), {});
  std::vector<PinEvent>& changes = conduct_.changes;
  if (is_full() || (!changes.empty() && changes.back().pins == pins)) return;
  if (!start_ && snapshot.module_drives) start_ = snapshot.time;
  if (!start_) changes.clear();
  changes.push_back({snapshot.time, pins});
}

void ConductRecorder::on_transfer(const Transfer& transfer) {
  if (is_read(transfer.access) && !is_full()) conduct_.reads.push_back(transfer);
}

bool ConductRecorder::is_full() const { return conduct_.changes.size() == kMostChanges; }

Conduct ConductRecorder::until(Time end) const {
  Conduct conduct = conduct_;
  conduct.end = is_full() ? conduct.changes.back().time : end;
  return conduct;
}

}  // namespace lcdcheck
