// AMBA AXI Protocol Specification (Arm IHI 0022): the handshake process, the dependencies between
// channels, and AXI4-Lite.

#include "tb/host/buses/protocol.h"

namespace lcdcheck {
namespace {

class AxiLiteMaster final : public BusMaster {
 public:
  using BusMaster::BusMaster;

  // A slave may wait for both address and data, so neither waits for the other's READY.
  void begin(bool write) override {
    write_ = write;
    address_due_ = true;
    data_due_ = write;
    lines().drive(write ? kAwvalid : kArvalid, true);
    lines().drive(kWvalid, write);
    lines().drive(kWstrb, write);
    lines().drive(write ? kBready : kRready, true);
  }

  Progress on_edge() override {
    hand_over(address_due_, write_ ? kAwvalid : kArvalid, write_ ? kAwready : kArready);
    hand_over(data_due_, kWvalid, kWready);
    if (address_due_ || data_due_ || !lines().is_high(write_ ? kBvalid : kRvalid)) {
      return Progress::kStalled;
    }
    lines().drive(write_ ? kBready : kRready, false);
    // SLVERR and DECERR have the upper bit set.
    return lines().is_high(write_ ? kBresp : kRresp) ? Progress::kError : Progress::kDone;
  }

 private:
  // clang-format off
  enum Role { kAwvalid, kAwready, kWvalid, kWready, kWstrb, kBvalid, kBready, kBresp,
              kArvalid, kArready, kRvalid, kRready, kRresp };
  // clang-format on

  void hand_over(bool& due, Role valid, Role ready) {
    if (!due || !lines().is_high(ready)) return;
    due = false;
    lines().drive(valid, false);
  }

  bool write_ = false;
  bool address_due_ = false;
  bool data_due_ = false;
};

}  // namespace

const Protocol& axi_lite() {
  using Use = BusRole::Use;
  using Need = BusRole::Need;
  // clang-format off
  static const Protocol protocol{"AXI4-Lite", {
    {"awvalid", "awvalid", Use::kControl, Need::kNeeded},
    {"awready", "awready", Use::kFlag, Need::kNeeded},
    {"wvalid", "wvalid", Use::kControl, Need::kNeeded},
    {"wready", "wready", Use::kFlag, Need::kNeeded},
    {"wstrb", "wstrb", Use::kLanes},
    {"bvalid", "bvalid", Use::kFlag, Need::kNeeded},
    {"bready", "bready", Use::kControl},
    {"bresp", "bresp", Use::kResponse},
    {"arvalid", "arvalid", Use::kControl, Need::kToRead},
    {"arready", "arready", Use::kFlag, Need::kToRead},
    {"rvalid", "rvalid", Use::kFlag, Need::kToRead},
    {"rready", "rready", Use::kControl},
    {"rresp", "rresp", Use::kResponse},
    {"awaddr", "awaddr", Use::kAddress},
    {"araddr", "araddr", Use::kAddress},
    {"wdata", "wdata", Use::kWriteData, Need::kNeeded},
    {"rdata", "rdata", Use::kReadData, Need::kToRead},
  }, "wstrb bready bresp rready rresp awaddr araddr", make_master<AxiLiteMaster>};
  // clang-format on
  return protocol;
}

}  // namespace lcdcheck
