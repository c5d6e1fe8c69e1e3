// AMBA APB Protocol Specification (Arm IHI 0024), chapters 3 and 4: transfers, and operating
// states.

#include "tb/host/buses/protocol.h"

namespace lcdcheck {
namespace {

class ApbMaster final : public BusMaster {
 public:
  using BusMaster::BusMaster;

  void begin(bool write) override {
    in_setup_ = true;
    lines().drive(kPsel, true);
    lines().drive(kPwrite, write);
    lines().drive(kPstrb, write);
  }

  Progress on_edge() override {
    if (in_setup_) {
      in_setup_ = false;
      lines().drive(kPenable, true);
      return Progress::kGoesOn;
    }
    // APB2 has no PREADY, and so no wait states.
    if (lines().has(kPready) && !lines().is_high(kPready)) return Progress::kStalled;
    lines().drive(kPsel, false);
    lines().drive(kPenable, false);
    return lines().is_high(kPslverr) ? Progress::kError : Progress::kDone;
  }

 private:
  enum Role { kPsel, kPenable, kPwrite, kPstrb, kPready, kPslverr };

  bool in_setup_ = false;
};

}  // namespace

const Protocol& apb() {
  using Use = BusRole::Use;
  using Need = BusRole::Need;
  // clang-format off
  static const Protocol protocol{"APB", {
    {"psel", "psel pselx apbsel", Use::kControl, Need::kNeeded},
    {"penable", "penable apbenable", Use::kControl, Need::kNeeded},
    {"pwrite", "pwrite apbwrite", Use::kControl, Need::kToRead},
    {"pstrb", "pstrb apbstrb", Use::kLanes},
    {"pready", "pready apbready", Use::kFlag},
    {"pslverr", "pslverr pslverror apbslverr", Use::kFlag},
    {"paddr", "paddr apbaddr", Use::kAddress},
    {"pwdata", "pwdata apbwdata", Use::kWriteData, Need::kNeeded},
    {"prdata", "prdata apbrdata", Use::kReadData, Need::kToRead},
  }, "psel penable pwrite pstrb pready pslverr paddr pwdata prdata", make_master<ApbMaster>};
  // clang-format on
  return protocol;
}

}  // namespace lcdcheck
