#pragma once

#include <optional>

#include "models/bus/bus.h"
#include "models/module/setup.h"

namespace lcdcheck {

/// Checks the times without power, in which it is behind the bus in place of the chips.
class Supply final : public BusTarget {
 public:
  Supply(const Profile& profile, Ledger& ledger) : profile_(profile), ledger_(ledger) {}

  /// Without `now` if the fall was not seen.
  void fell(std::optional<Time> now) { fall_ = now; }
  void rose(Time now);

  /// For the bus, since a module without power has no timing to meet.
  Ledger& unheeded_checks() { return unheeded_; }

  bool four_bit() const override { return false; }
  bool takes_lone_nibble(Access /*access*/, std::uint8_t /*db*/) const override { return false; }
  std::uint8_t ignored_bits(const Strobe& /*strobe*/) const override { return 0; }
  void latch(const Strobe& strobe) override;

 private:
  const Profile& profile_;
  Ledger& ledger_;
  Ledger unheeded_;
  std::optional<Time> fall_;
};

}  // namespace lcdcheck
