#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "models/core/bus_table.h"
#include "models/core/observer.h"

namespace lcdcheck {

/// What a master did on the pins, from just before its first read.
struct Conduct {
  /// Stands for the changes of one period of time.
  struct Digest {
    Time from;
    std::uint64_t hash;
  };

  std::vector<Digest> digests{};
  bool has_read = false;
  // These two are empty unless it was taken down in full.
  std::vector<PinEvent> changes{};  ///< DB floats in them, but during a write.
  std::vector<Transfer> reads{};
  Time end{};  ///< Nothing before this is missing.

  /// Whether the digests show that there is no first_difference().
  bool is_surely_like(const Conduct& other) const;
  /// When `other` first departs from this, as far as both go.
  std::optional<Time> first_difference(const Conduct& other) const;
};

/// Takes down a Conduct, up to a fixed number of changes.
class ConductRecorder final : public Observer {
 public:
  ConductRecorder(const BusInfo& bus, bool in_full) : bus_(bus), in_full_(in_full) {}

  void on_snapshot(const Snapshot& snapshot) override;
  void on_transfer(const Transfer& transfer) override;

  /// When the first read began.
  std::optional<Time> start() const { return start_; }
  bool is_full() const;
  Conduct until(Time end) const;

 private:
  void add(PinEvent change);

  const BusInfo& bus_;
  const bool in_full_;
  Conduct conduct_;
  std::size_t count_ = 0;
  PinEvent last_;
  std::optional<Time> start_;
};

}  // namespace lcdcheck
