// The AXI4-Lite adapter under a host that is slower and less tidy than that of --host.

#include <Vlcd_master_axil.h>
#include <gmock/gmock.h>

#include <string>

namespace lcdcheck {
namespace {

class AxiLite : public testing::Test {
 protected:
  AxiLite() {
    tick();
    top.rst_ni = 1;
  }

  /// One clock, with a Wishbone slave that answers at once, and gives its address as its data.
  void tick(int cycles = 1) {
    for (; cycles > 0; --cycles) {
      top.clk_i = 0;
      top.eval();
      top.wb_ack_i = top.wb_stb_o != 0 && top.wb_adr_o != kUnused ? 1 : 0;
      top.wb_err_i = top.wb_stb_o != 0 && top.wb_adr_o == kUnused ? 1 : 0;
      top.wb_dat_i = top.wb_stb_o != 0 ? top.wb_adr_o : 0;
      if (top.wb_stb_o != 0) accesses += top.wb_we_o != 0 ? 'w' : 'r';
      top.eval();
      top.clk_i = 1;
      top.eval();
    }
  }

  void tick_through(const std::uint8_t& ready) {
    for (int cycles = 0; ready == 0 && cycles < 10; ++cycles) tick();
    ASSERT_EQ(ready, 1);
    tick();
  }

  static constexpr int kUnused = 31;

  Vlcd_master_axil top;
  std::string accesses;
};

TEST_F(AxiLite, AWriteWaitsForBothItsAddressAndItsData) {
  top.awvalid_i = 1;
  tick(5);
  top.awvalid_i = 0;
  top.wvalid_i = 1;
  tick(5);
  EXPECT_EQ(accesses, "");
  top.awvalid_i = 1;
  tick_through(top.wready_o);
  top.awvalid_i = top.wvalid_i = 0;
  tick(5);
  EXPECT_EQ(accesses, "w");
  EXPECT_EQ(top.bvalid_o, 1);
  EXPECT_EQ(top.bresp_o, 0);
}

TEST_F(AxiLite, AnAnswerStaysUntilItIsTaken) {
  top.araddr_i = 9;
  top.arvalid_i = 1;
  tick_through(top.arready_o);
  top.araddr_i = kUnused;
  tick(5);
  EXPECT_EQ(top.rvalid_o, 1);
  EXPECT_EQ(top.rdata_o, 9);
  EXPECT_EQ(top.rresp_o, 0);

  top.rready_i = 1;
  tick_through(top.arready_o);
  EXPECT_EQ(top.rresp_o, 2);  // SLVERR
  EXPECT_EQ(accesses, "rr");
}

TEST_F(AxiLite, ReadsAndWritesTakeTurns) {
  top.awvalid_i = top.wvalid_i = top.arvalid_i = top.bready_i = top.rready_i = 1;
  tick(16);
  EXPECT_EQ(accesses, "wrwr");
}

}  // namespace
}  // namespace lcdcheck
