#pragma once

#include <optional>

#include "models/core/ledger.h"
#include "models/core/transfer.h"
#include "models/profiles/profile.h"

namespace lcdcheck::hd44780 {

/// The time that a KS0066U needs between the fall of its busy flag and the next access, if the
/// master polls (Samsung, page 13). It is part of the `busy` rule.
///
/// A real part's flag may fall at any moment of a polling loop, so the time runs from the status
/// read that first says ready.
class RecoveryCheck {
 public:
  explicit RecoveryCheck(const Profile& profile);

  /// Takes every transfer.
  void follow(const Transfer& transfer, Ledger& ledger);

 private:
  std::optional<Limit> limit_;
  bool said_busy_ = false;
  std::optional<Time> said_ready_;
};

}  // namespace lcdcheck::hd44780
