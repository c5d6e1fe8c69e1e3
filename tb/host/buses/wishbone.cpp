// Wishbone B4 (OpenCores, 2010), chapter 3: single reads and writes. A slave with STALL is
// pipelined, and any other is classic.

#include "tb/host/buses/protocol.h"

namespace lcdcheck {
namespace {

class WishboneMaster final : public BusMaster {
 public:
  using BusMaster::BusMaster;

  void begin(bool write) override {
    write_ = write;
    request(true);
  }

  Progress on_edge() override {
    if (!in_cycle_) return request(true), Progress::kGoesOn;
    const bool error = lines().is_high(kErr);
    const bool done = lines().is_high(kAck);
    if (error || done || lines().is_high(kRty)) {
      request(false);
      return error ? Progress::kError : done ? Progress::kDone : Progress::kGoesOn;
    }
    // A pipelined slave takes a request at each edge at which it does not stall.
    if (lines().has(kStall) && !lines().is_high(kStall)) lines().drive(kStb, false);
    return Progress::kStalled;
  }

 private:
  enum Role { kCyc, kStb, kWe, kSel, kAck, kErr, kRty, kStall };

  void request(bool on) {
    in_cycle_ = on;
    for (const Role role : {kCyc, kStb, kSel}) lines().drive(role, on);
    lines().drive(kWe, on && write_);
  }

  bool write_ = false;
  bool in_cycle_ = false;  ///< False for the one clock between RTY and the next try.
};

}  // namespace

const Protocol& wishbone() {
  using Use = BusRole::Use;
  using Need = BusRole::Need;
  // clang-format off
  static const Protocol protocol{"Wishbone", {
    {"cyc", "cyc cycle", Use::kControl, Need::kOneOf},
    {"stb", "stb strobe", Use::kControl, Need::kOneOf},
    {"we", "we wen wr write", Use::kControl, Need::kToRead},
    {"sel", "sel", Use::kLanes},
    {"ack", "ack", Use::kFlag, Need::kNeeded},
    {"err", "err", Use::kFlag},
    {"rty", "rty", Use::kFlag},
    {"stall", "stall", Use::kFlag},
    {"adr", "adr addr address", Use::kAddress},
    {"dat_i", "dat data datw dataw wdat wdata datwr datmosi din", Use::kWriteData, Need::kNeeded},
    {"dat_o", "dat data datr datar rdat rdata datrd datmiso dout", Use::kReadData, Need::kToRead},
  }, "", make_master<WishboneMaster>};
  // clang-format on
  return protocol;
}

}  // namespace lcdcheck
