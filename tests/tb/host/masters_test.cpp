// Each master against the timing diagrams of its specification.

#include <gmock/gmock.h>

#include <map>
#include <string>

#include "tb/host/buses/protocol.h"

namespace lcdcheck {
namespace {

/// By role, its level before each rise of the clock, from the one after the access begins.
using Diagram = std::map<std::string_view, std::string>;

class DrawnSlave : public BusLines {
 public:
  DrawnSlave(const Protocol& protocol, Diagram answers)
      : protocol_(protocol), answers_(std::move(answers)) {}

  bool has(std::size_t role) const override { return answers_.count(name_of(role)) != 0; }
  bool is_high(std::size_t role) const override {
    return has(role) && answers_.at(name_of(role)).at(edge_) == '#';
  }
  void drive(std::size_t role, bool high) override { levels_[name_of(role)] = high; }

  /// What the master drives that is ever high, up to the edge after its last. "end" has the
  /// outcome.
  Diagram run(bool write) {
    const std::unique_ptr<BusMaster> master = protocol_.master_on(*this);
    master->begin(write);
    for (;; ++edge_) {
      draw();
      const BusMaster::Progress progress = master->on_edge();
      if (progress < BusMaster::Progress::kDone) continue;
      ++edge_;
      draw();
      drawn_["end"] = progress == BusMaster::Progress::kDone ? "done" : "error";
      return drawn_;
    }
  }

 private:
  std::string_view name_of(std::size_t role) const { return protocol_.roles[role].name; }

  void draw() {
    for (const auto& [name, high] : levels_) {
      if (!high && drawn_.count(name) == 0) continue;
      drawn_[name].resize(edge_, '_');
      drawn_[name] += high ? '#' : '_';
    }
  }

  const Protocol& protocol_;
  Diagram answers_;
  std::size_t edge_ = 0;
  std::map<std::string_view, bool> levels_;
  Diagram drawn_;
};

Diagram writing(const Protocol& protocol, const Diagram& answers) {
  return DrawnSlave(protocol, answers).run(true);
}
Diagram reading(const Protocol& protocol, const Diagram& answers) {
  return DrawnSlave(protocol, answers).run(false);
}

// clang-format off
TEST(WishboneMaster, HoldsAClassicRequestUntilItIsAnswered) {
  EXPECT_EQ(writing(wishbone(), {{"ack", "__#"}}),
            (Diagram{{"cyc", "###_"}, {"stb", "###_"}, {"we", "###_"}, {"sel", "###_"}, {"end", "done"}}));
  EXPECT_EQ(reading(wishbone(), {{"ack", "_"}, {"err", "#"}}),
            (Diagram{{"cyc", "#_"}, {"stb", "#_"}, {"sel", "#_"}, {"end", "error"}}));
}

TEST(WishboneMaster, MakesJustOneRequestOfAPipelinedSlave) {
  EXPECT_EQ(reading(wishbone(), {{"stall", "##___"},
                                 {"ack",   "____#"}}),
            (Diagram{{"cyc", "#####_"},
                     {"stb", "###___"},
                     {"sel", "#####_"}, {"end", "done"}}));
}

TEST(WishboneMaster, TriesAgainAfterRty) {
  EXPECT_EQ(reading(wishbone(), {{"rty", "_#___"},
                                 {"ack", "____#"}}),
            (Diagram{{"cyc", "##_##_"}, {"stb", "##_##_"}, {"sel", "##_##_"}, {"end", "done"}}));
}

TEST(ApbMaster, HasASetupPhaseAndThenWaitsForPready) {
  EXPECT_EQ(writing(apb(), {{"pready",  "#__#"},
                            {"pslverr", "###_"}}),
            (Diagram{{"psel",    "####_"},
                     {"penable", "_###_"},
                     {"pwrite",  "#####"}, {"pstrb", "#####"}, {"end", "done"}}));
  EXPECT_EQ(reading(apb(), {{"pslverr", "_#"}}),
            (Diagram{{"psel", "##_"}, {"penable", "_#_"}, {"end", "error"}}));
}

TEST(AxiLiteMaster, HoldsAddressAndDataEachUntilItsOwnReady) {
  EXPECT_EQ(writing(axi_lite(), {{"awready", "__#__"},
                                 {"wready",  "#____"},
                                 {"bvalid",  "____#"}}),
            (Diagram{{"awvalid", "###___"},
                     {"wvalid",  "#_____"},
                     {"bready",  "#####_"}, {"wstrb", "######"}, {"end", "done"}}));
  EXPECT_EQ(writing(axi_lite(), {{"awready", "#__"}, {"wready", "_#_"}, {"bvalid", "__#"}, {"bresp", "__#"}}).at("end"),
            "error");
}

TEST(AxiLiteMaster, TakesReadDataWithRvalid) {
  EXPECT_EQ(reading(axi_lite(), {{"arready", "_#__"},
                                 {"rvalid",  "___#"},
                                 {"rresp",   "###_"}}),
            (Diagram{{"arvalid", "##___"}, {"rready", "####_"}, {"end", "done"}}));
}

TEST(AvalonMaster, HasTheDefaultTimingForASlaveWithNoHandshake) {
  EXPECT_EQ(writing(avalon(), {}).at("write"), "#_");
  EXPECT_EQ(reading(avalon(), {}).at("read"), "##_");
}

TEST(AvalonMaster, HoldsItsCommandThroughWaitrequestAndThenAwaitsTheData) {
  EXPECT_EQ(reading(avalon(), {{"waitrequest",   "##___"},
                               {"readdatavalid", "____#"}}),
            (Diagram{{"read",          "###___"}, {"chipselect", "###___"}, {"byteenable", "###___"},
                     {"begintransfer", "#_____"}, {"end", "done"}}));
}

TEST(AvalonMaster, HeedsAResponseOnlyWhereThereIsOne) {
  EXPECT_EQ(writing(avalon(), {{"response", "#"}}).at("end"), "done");
  EXPECT_EQ(writing(avalon(), {{"response", "_#"}, {"writeresponsevalid", "_#"}}).at("end"), "error");
}
// clang-format on

}  // namespace
}  // namespace lcdcheck
