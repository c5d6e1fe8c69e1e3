#pragma once

#include <array>

#include "models/bus/parallel/bus_6800.h"

namespace lcdcheck {

/// The bus of a 40x4 module: two controllers that share every pin but E.
class TwinBus final : public Bus {
 public:
  TwinBus(const Profile& profile, Wiring wiring, BusTarget& upper, BusTarget& lower,
          Ledger& ledger);

  void begin(Pins pins) override;
  void apply(Time now, Pins before, Pins after) override;
  ReadRequest read_with(Pins pins) const override;
  bool in_transfer() const override { return halves_[0].in_transfer() || halves_[1].in_transfer(); }

 private:
  Ledger& ledger_;
  std::array<Bus6800, 2> halves_;
  bool both_read_ = false;
};

}  // namespace lcdcheck
