// Avalon Interface Specifications (Intel), chapter 3: memory-mapped interfaces. Without waitrequest
// or readdatavalid a slave has the properties' defaults: a read has one wait state and no latency,
// and a write has no wait state.

#include "tb/host/buses/protocol.h"

namespace lcdcheck {
namespace {

class AvalonMaster final : public BusMaster {
 public:
  using BusMaster::BusMaster;

  void begin(bool write) override {
    write_ = write;
    in_wait_state_ = !write && !lines().has(kWaitrequest) && !lines().has(kReaddatavalid);
    command(true);
    lines().drive(kBegintransfer, true);
  }

  Progress on_edge() override {
    lines().drive(kBegintransfer, false);
    if (in_wait_state_) return in_wait_state_ = false, Progress::kGoesOn;
    if (commanding_) {
      if (lines().is_high(kWaitrequest)) return Progress::kStalled;
      command(false);
    }
    const Role valid = write_ ? kWriteresponsevalid : kReaddatavalid;
    if (lines().has(valid) && !lines().is_high(valid)) return Progress::kStalled;
    const bool has_response = !write_ || lines().has(valid);
    return has_response && lines().is_high(kResponse) ? Progress::kError : Progress::kDone;
  }

 private:
  // clang-format off
  enum Role { kWrite, kRead, kChipselect, kByteenable, kBegintransfer, kWaitrequest,
              kReaddatavalid, kWriteresponsevalid, kResponse };
  // clang-format on

  void command(bool on) {
    commanding_ = on;
    for (const Role role : {write_ ? kWrite : kRead, kChipselect, kByteenable}) {
      lines().drive(role, on);
    }
  }

  bool write_ = false;
  bool commanding_ = false;
  bool in_wait_state_ = false;
};

}  // namespace

const Protocol& avalon() {
  using Use = BusRole::Use;
  using Need = BusRole::Need;
  // clang-format off
  static const Protocol protocol{"Avalon-MM", {
    {"write", "write", Use::kControl, Need::kNeeded},
    {"read", "read", Use::kControl},
    {"chipselect", "chipselect cs", Use::kControl},
    {"byteenable", "byteenable", Use::kLanes},
    {"begintransfer", "begintransfer", Use::kControl},
    {"waitrequest", "waitrequest waitreq", Use::kFlag},
    {"readdatavalid", "readdatavalid", Use::kFlag},
    {"writeresponsevalid", "writeresponsevalid", Use::kFlag},
    {"response", "response", Use::kResponse},
    {"burstcount", "burstcount", Use::kCount},
    {"address", "address addr", Use::kAddress},
    {"writedata", "writedata", Use::kWriteData, Need::kNeeded},
    {"readdata", "readdata", Use::kReadData, Need::kToRead},
  }, "chipselect byteenable waitrequest readdatavalid writedata readdata", make_master<AvalonMaster>};
  // clang-format on
  return protocol;
}

}  // namespace lcdcheck
