#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/core/evidence.h"
#include "models/core/ledger.h"

namespace lcdcheck {

/// Gathers, in bounded memory, what reports show beside the findings: the edges around each, the
/// transfer that it belongs to, the first and last transfers, and which instructions were used.
class Logbook {
 public:
  /// So many transfers are kept from the start of a run, and as many from its end.
  static constexpr std::size_t kTransfersKept = 250;

  Logbook(std::vector<const Instruction*> instructions, Ledger& ledger);

  void on_transfer(const Transfer& transfer);

  /// After the checks of an event. New findings belong to the transfer that is in progress, or
  /// else to the last one.
  void on_event(PinEvent event, bool in_transfer) {
    recent_[events_++ % recent_.size()] = event;
    if (complete_ < ledger_.entries().size()) gather(event, in_transfer);
  }

  void report(Evidence& evidence) const;

 private:
  void gather(PinEvent event, bool in_transfer);
  void attribute_findings();
  LoggedTransfer& slot_for(std::uint64_t index);

  Ledger& ledger_;
  std::vector<const Instruction*> instructions_;
  std::vector<std::uint64_t> uses_;

  std::array<PinEvent, 32> recent_{};
  std::uint64_t events_ = 0;

  // How far along the ledger's entries each job has got.
  std::size_t excerpted_ = 0;
  std::size_t attributed_ = 0;
  std::size_t complete_ = 0;
  std::vector<std::uint64_t> last_event_;  ///< For each entry, where its excerpt ends.

  std::vector<LoggedTransfer> log_;  ///< The first transfers, then a ring of the latest.
  std::uint64_t logged_ = 0;
  std::uint64_t bytes_ = 0;
};

}  // namespace lcdcheck
