#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>

#include "models/core/observer.h"

namespace lcdcheck {

/// describe(transfer), after the chips that it went to on a module that has several.
std::string describe(const Transfer& transfer, Wiring wiring);

/// Prints each decoded transfer with its time as the check runs. A run of equal status reads
/// takes one line.
class TransferList : public Observer {
 public:
  explicit TransferList(std::ostream& out) : out_(out) {}

  void on_start(const Wiring& wiring) override;
  void on_transfer(const Transfer& transfer) override;

  /// Prints what is still held back. Call it when the run is over.
  void finish();

 private:
  std::ostream& out_;
  Wiring wiring_;
  std::optional<Transfer> held_;
  std::uint64_t repeats_ = 0;
};

}  // namespace lcdcheck
