// The master behind its APB adapter, and with parameters other than the defaults.

#include <Vapb_top.h>
#include <gmock/gmock.h>

#include "tests/rtl/testbed.h"

namespace lcdcheck {
namespace {

class Apb : public testing::Test, public Registers {
 protected:
  Apb() {
    bridge.clock(top.clk_i, board.clock);
    bridge.run_cycles(2);
    top.rst_ni = 1;
    CheckSetup setup{{}, board.profile};
    setup.settings.powered_for = board.powered_for;
    socket.plug(board, setup);
  }

  std::uint32_t read(std::uint32_t address) override { return transfer(address, 0); }
  void write(std::uint32_t address, std::uint32_t value) override {
    top.pwdata_i = value;
    transfer(address, 1);
  }

  std::uint32_t transfer(std::uint32_t address, std::uint8_t direction) {
    top.paddr_i = address >> 2;
    top.pwrite_i = direction;
    top.psel_i = 1;
    bridge.run_cycles(1);
    top.penable_i = 1;
    EXPECT_TRUE(bridge.run_until([this] { return top.pready_o != 0; }, 20_ms));
    const auto [data, failed] = std::pair{top.prdata_o, top.pslverr_o != 0};
    bridge.run_cycles(1);
    top.psel_i = top.penable_i = 0;
    if (failed) throw BusError("PSLVERR");
    return data;
  }

  /// Writes, then reads the status as soon as the timing registers allow.
  Status contention_with_a_release_late_by(std::uint8_t cycles) {
    top.release_lag_i = cycles;
    write(LCD_MASTER_WAIT, 0);
    write(LCD_MASTER_COMMAND, 0x30);
    read(LCD_MASTER_COMMAND);
    return socket.result()[Rule::kContention].status;
  }

  Board board = with_quick_start(board_of({"hd44780"}, 27_MHz));
  Vapb_top top;
  Bridge bridge{"bridge", top};
  Socket socket{bridge, top};
};

TEST_F(Apb, ResetValuesAreTheParametersRoundedUpToCycles) {
  EXPECT_EQ(read(LCD_MASTER_SETUP), 3);         // 2.7
  EXPECT_EQ(read(LCD_MASTER_WRITE_PULSE), 13);  // 12.15
  EXPECT_EQ(read(LCD_MASTER_WRITE_HOLD), 1);    // 0.27
  EXPECT_EQ(read(LCD_MASTER_READ_PULSE), 14);   // 13.5
  EXPECT_EQ(read(LCD_MASTER_READ_HOLD), 3);     // 2.025
  EXPECT_EQ(read(LCD_MASTER_CYCLE), 27);        // exactly
  EXPECT_EQ(read(LCD_MASTER_WAIT), 1080);       // exactly
  EXPECT_EQ(read(LCD_MASTER_TIMEOUT), 135'001);
  EXPECT_EQ(read(LCD_MASTER_CONFIG), 0x50);
}

TEST_F(Apb, TheSelectsAreIdleDuringReset) {
  write(LCD_MASTER_CONFIG, 0x20);
  top.rst_ni = 0;
  bridge.run_for(1_ns);
  EXPECT_EQ(top.lcd_cs_o, 0b101);
}

TEST_F(Apb, CarriesADriversWritesAndReads) {
  MasterDriver driver(*this, board);
  driver.start();
  driver.write({LCD_MASTER_TEXT, 1, 3}, {'A', 'P', 'B'});
  EXPECT_EQ(driver.read({LCD_MASTER_TEXT, 1, 4}, 2), Bytes({'P', 'B'}));
  const Result result = socket.result();
  EXPECT_EQ(result.screen.text.at(1), "   APB          ");
  EXPECT_THAT(result.findings, testing::IsEmpty());
}

TEST_F(Apb, AnswersAnUnusedAddressWithPslverr) { EXPECT_THROW(read(0x44), BusError); }

// The write lets go of DB after 3 + 13 + 1 cycles, and the read's E rises after 27 + 3.
TEST_F(Apb, ADataBusReleasedAsTheReadBeginsPasses) {
  EXPECT_EQ(contention_with_a_release_late_by(13), Status::kPass);
}

TEST_F(Apb, ADataBusReleasedOneClockLaterIsContention) {
  EXPECT_EQ(contention_with_a_release_late_by(14), Status::kFail);
}

}  // namespace
}  // namespace lcdcheck
