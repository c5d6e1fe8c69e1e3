#pragma once

#include <cstdint>
#include <optional>

#include "models/chips/chip.h"

namespace lcdcheck::t6963c {

enum class AutoMode { kOff, kRead, kWrite };

/// The status bits that must all be 1 before an access.
std::uint8_t ready_bits_in(AutoMode mode);

/// The status word. `error` is the outcome of the last command, if that was a peek or a copy.
Answer status_word(const Activity& activity, AutoMode mode, std::optional<bool> error);

/// The `status-check` rule: every access must follow a status read that said ready.
class StatusCheck {
 public:
  void note_status(std::uint8_t status) { status_ = status; }

  /// Judges any access other than a status read.
  void judge(const Transfer& transfer, AutoMode mode, Ledger& ledger) const;

  /// What the last status read said no longer holds.
  void forget() { status_.reset(); }

 private:
  std::optional<std::uint8_t> status_;
};

}  // namespace lcdcheck::t6963c
