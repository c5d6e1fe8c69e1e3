// The fast way: a --cc model behind a Bridge. Two modules share the bus.

#include <lcdcheck/bridge.h>
#include <lcdcheck/matchers.h>
#include <lcdcheck/modules.h>

#include "Vlcd_port.h"
#include "firmware.h"

using namespace lcdcheck;

class LcdPort : public testing::Test, public Firmware {
 protected:
  LcdPort() {
    DataBus& db = bridge.bus(top.lcd_db_o);
    for (Hd44780* lcd : {&first, &second}) {
      lcd->db(db);
      lcd->rs(bridge.output(top.lcd_rs_o));
    }
    first.e(bridge.output(top.lcd_e1_o));
    second.e(bridge.output(top.lcd_e2_o));
  }

  void write(Select select, bool rs, int byte) override {
    top.select_i = select;
    top.rs_i = rs;
    top.data_i = byte;
    top.valid_i = 1;
    bridge.run_cycles(1);
    top.valid_i = 0;
    ASSERT_TRUE(bridge.run_until([&] { return top.ready_o != 0; }, 1_ms));
  }

  void sleep(Time time) override { bridge.run_for(time); }

  Vlcd_port top;
  Bridge bridge{"bridge", top};
  Hd44780 first{"first"};
  Hd44780 second{"second"};
};

TEST_F(LcdPort, EachModuleShowsItsOwnText) {
  Reports reports(first, "reports");
  bridge.clock(top.clk_i, 10_MHz);
  start(kBoth);
  print(kFirst, "Hello");
  print(kSecond, "world");
  reports.write();

  EXPECT_THAT(first.result(), Passes());
  EXPECT_THAT(first.result(), ShowsText({"Hello"}));
  EXPECT_THAT(second.result(), Passes());
  EXPECT_THAT(second.result(), ShowsText({"world"}));
}

TEST_F(LcdPort, TheCountsAreTooShortFor12MHz) {
  bridge.clock(top.clk_i, 12_MHz);
  start(kFirst);

  EXPECT_THAT(first.result(), Violates(Rule::kPweh));
}
