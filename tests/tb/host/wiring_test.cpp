// Which ports make the slave port, and which addresses it takes.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "lcdcheck/error.h"
#include "tb/host/host_wiring.h"
#include "tests/tb/pins/signal_list.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class Wired {
 public:
  explicit Wired(const std::string& ports, const std::vector<std::string>& requests = {},
                 const StimulusOptions& options = {{"clk=1MHz"}})
      : top_{"top", signal_list("in clk out lcd_e lcd_rs lcd_data[7:0] " + ports)},
        pins_(map_pins(top_.ports, module_with(ChipKind::kHd44780), {}, "top")),
        stimulus_(stimulus_for(options, top_)),
        wiring_(top_, pins_, stimulus_, requests) {
    wiring_.attach_bus();
  }

  HostWiring* operator->() { return &wiring_; }

 private:
  TopModule top_;
  PinMap pins_;
  Stimulus stimulus_;
  HostWiring wiring_;
};

std::string bus_of(const std::string& ports, const std::vector<std::string>& requests = {},
                   const StimulusOptions& options = {{"clk=1MHz"}}) try {
  return fmt::to_string(fmt::join(Wired(ports, requests, options)->summary(), " "));
} catch (const Error& error) {
  return error.what();
}

TEST(SlavePort, IsFoundUnderTheUsualNames) {
  for (const auto& [ports, found] : std::vector<std::pair<std::string, std::string>>{
           {"in CYC_I STB_I DAT_I[7:0] out ACK_O DAT_O[7:0]",
            "cyc=CYC_I stb=STB_I ack=ACK_O dat_i=DAT_I dat_o=DAT_O"},
           {"in i_wb_stb i_wb_data[31:0] out o_wb_ack o_wb_stall",
            "stb=i_wb_stb ack=o_wb_ack stall=o_wb_stall dat_i=i_wb_data"},
           {"in bus_cyc bus_dat_w[7:0] out bus_ack bus_dat_r[7:0]",
            "cyc=bus_cyc ack=bus_ack dat_i=bus_dat_w dat_o=bus_dat_r"},
           {"in io_apb_PSEL[0:0] io_apb_PENABLE io_apb_PWDATA[7:0]",
            "psel=io_apb_PSEL penable=io_apb_PENABLE pwdata=io_apb_PWDATA"},
           {"in s00_axi_awvalid s00_axi_w_valid s00_axi_w_bits_data[31:0] out s00_axi_awready "
            "s00_axi_wReady s00_axi_bvalid",
            "awvalid=s00_axi_awvalid awready=s00_axi_awready wvalid=s00_axi_w_valid "
            "wready=s00_axi_wReady bvalid=s00_axi_bvalid wdata=s00_axi_w_bits_data"},
           {"in avs_write_n avs_write_data[7:0] out avs_waitrequest_n",
            "write=!avs_write_n waitrequest=!avs_waitrequest_n writedata=avs_write_data"}}) {
    EXPECT_EQ(bus_of(ports), found);
  }
}

constexpr const char* kWishbone = "in wb_stb wb_dat_i[7:0] out wb_ack ";

TEST(SlavePort, IsNotAMastersPortNorAnotherBussSignal) {
  EXPECT_EQ(
      bus_of(std::string(kWishbone) + "m_stb m_dat_o[7:0] uart_err in m_ack m_dat_i[7:0] spi_sel"),
      "stb=wb_stb ack=wb_ack dat_i=wb_dat_i");
}

TEST(SlavePort, TakesAnUnmistakableNameFromOutsideItsFamily) {
  EXPECT_EQ(bus_of("in avs_write avs_writedata[7:0] read out waitrequest"),
            "write=avs_write waitrequest=waitrequest writedata=avs_writedata");
  EXPECT_EQ(bus_of("in PSEL_LCD PENABLE PWDATA[7:0]"),
            "psel=PSEL_LCD penable=PENABLE pwdata=PWDATA");
  EXPECT_EQ(bus_of("in apb_sel apb_enable apb_wdata[7:0]"),
            "psel=apb_sel penable=apb_enable pwdata=apb_wdata");
  EXPECT_THAT(bus_of("in iWE iADDR[1:0] iDATA[7:0]"), HasSubstr("--pin write=SIGNAL"));
}

TEST(SlavePort, TakesWhatPinNames) {
  EXPECT_EQ(bus_of("in go word[15:0] out busy", {"stb=go", "ack=!busy", "dat_i=word[7:0]"}),
            "stb=go ack=!busy dat_i=word[7:0]");
  EXPECT_EQ(bus_of("in wb_stb wb_dat_i[7:0] out done", {"ACK=done"}),
            "stb=wb_stb ack=done dat_i=wb_dat_i");
  EXPECT_THAT(bus_of(kWishbone, {"ack=wb_stb"}), HasSubstr("has no output 'wb_stb'"));
  EXPECT_THAT(bus_of(kWishbone, {"stb=wb_dat_i"}), HasSubstr("it has 8 bits"));
  EXPECT_THAT(bus_of(kWishbone, {"stb=wb_stb", "psel=wb_stb"}),
              HasSubstr("another --pin is for Wishbone"));
}

TEST(SlavePort, IsNeverGuessed) {
  const std::string two = std::string(kWishbone) + "b_ack b_err in b_stb b_dat_i[7:0]";
  EXPECT_THAT(bus_of(two), HasSubstr("--pin stb=b_stb or --pin stb=wb_stb"));
  EXPECT_EQ(bus_of(two, {"stb=wb_stb"}), "stb=wb_stb ack=wb_ack dat_i=wb_dat_i");
  EXPECT_THAT(bus_of("in psel pwrite paddr[3:0] pwdata[7:0]"),
              HasSubstr("name the rest with --pin penable=SIGNAL"));
  EXPECT_THAT(bus_of("in start"), HasSubstr("no port that is named as"));
}

TEST(SlavePort, TellsOfWhatItMayHaveMissed) {
  Wired wired("in psel penable pwdata[7:0] out prdata[7:0] ready o_slverr uart_ready");
  EXPECT_THAT(wired->notes(),
              ElementsAre(HasSubstr("--pin pready=ready"), HasSubstr("--pin pslverr=o_slverr")));
  EXPECT_THAT([&] { wired->check_access(0, false); },
              testing::ThrowsMessage<Error>(HasSubstr("--pin pwrite=SIGNAL")));
}

TEST(SlavePort, LeavesOnlyItsLanesToSet) {
  const std::string ports = std::string(kWishbone) + "in wb_sel[3:0]";
  EXPECT_EQ(bus_of(ports, {}, {{"clk=1MHz"}, {}, {"wb_sel=1"}}),
            "stb=wb_stb ack=wb_ack dat_i=wb_dat_i");
  EXPECT_THAT(bus_of(ports, {}, {{"clk=1MHz"}, {}, {"wb_stb=1"}}),
              HasSubstr("nothing else may set it"));
}

TEST(SlavePort, HasTheClockThatIsNamedForIt) {
  const std::string ports = std::string(kWishbone) + "in wb_clk";
  const StimulusOptions clocks{{"clk=1MHz", "wb_clk=2MHz"}};
  EXPECT_EQ(Wired(ports, {}, clocks)->bus_clock(), 2_MHz);
  EXPECT_THAT(Wired(ports, {}, clocks)->notes(), ElementsAre(HasSubstr("'wb_clk'")));
  EXPECT_EQ(Wired(ports, {"bus_clk=clk"}, clocks)->bus_clock(), 1_MHz);
  EXPECT_THAT(bus_of(ports, {"bus_clk=wb_ack"}, clocks), HasSubstr("no --clock is on that port"));
  EXPECT_THAT(bus_of(ports, {}, {}), HasSubstr("give --clock"));
}

/// What the last of `addresses` puts on the port, or the error.
std::string address_on(const std::string& port, const std::vector<std::uint64_t>& addresses) try {
  constexpr std::size_t kAdr = 8;
  Wired wired(std::string(kWishbone) + "in " + port);
  for (const std::uint64_t address : addresses) wired->check_access(address, true);
  return std::to_string(wired->line(kAdr)
                            .value_or(HostWiring::Line{})
                            .level_for(wired->address_bits(addresses.back(), kAdr)));
} catch (const Error& error) {
  return error.what();
}

TEST(Address, GoesOntoThePortByItsDeclaredIndices) {
  EXPECT_EQ(address_on("wb_adr[6:2]", {0x7C}), "31");
  EXPECT_EQ(address_on("wb_adr[4:0]", {31}), "31");
  EXPECT_EQ(address_on("wb_adr[0:4]", {30}), "30");
  EXPECT_THAT(address_on("wb_adr[6:2]", {0x80}), HasSubstr("reaches from 0x0 to 0x7C"));
  EXPECT_THAT(address_on("wb_adr[6:2]", {1}), HasSubstr("in steps of 4"));
}

TEST(Address, MayHaveOneBase) {
  EXPECT_EQ(address_on("wb_adr[6:2]", {0x1000, 0x107C}), "31");
  EXPECT_THAT(address_on("wb_adr[6:2]", {0xFFC}), HasSubstr("is not the slave's"));
  EXPECT_THAT(address_on("wb_adr[6:2]", {0x1000, 0x1080}), HasSubstr("from 0x1000 to 0x107C"));
  EXPECT_EQ(address_on("", {0x4000'0000, 0x4000'0000}), "0");
  EXPECT_THAT(address_on("", {0, 1}), HasSubstr("--pin adr=SIGNAL"));
}

TEST(Flags, AreSixtyFourAtMost) {
  Wired wired(std::string(kWishbone) + "wide[63:0]");
  for (int bit = 0; bit < 63; ++bit) wired->tap(fmt::format("wide[{}]", bit));
  EXPECT_THAT([&] { wired->tap("wide[63]"); },
              testing::ThrowsMessage<Error>(HasSubstr("64 outputs at most")));
  EXPECT_THAT([&] { wired->tap("wide"); },
              testing::ThrowsMessage<Error>(AllOf(HasSubstr("64 bits"), HasSubstr("'wide[0]'"))));
}

}  // namespace
}  // namespace lcdcheck
