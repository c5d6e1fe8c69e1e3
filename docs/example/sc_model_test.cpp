// The textbook way: a --sc model on an sc_clock.

#include <lcdcheck/matchers.h>
#include <lcdcheck/modules.h>

#include "Vlcd_port.h"
#include "firmware.h"

class LcdPort : public testing::Test, public Firmware {
 protected:
  LcdPort() {
    top.clk_i(clock);
    top.valid_i(valid);
    top.ready_o(ready);
    top.select_i(host_select);
    top.rs_i(host_rs);
    top.data_i(host_data);
    top.lcd_e1_o(lcd_e1);
    top.lcd_e2_o(lcd_e2);
    top.lcd_rs_o(lcd_rs);
    top.lcd_db_o(bus.out);
    lcd.e(lcd_e1);
    lcd.rs(lcd_rs);
    lcd.db(bus.db);
  }

  void write(Select select, bool rs, int byte) override {
    host_select = select;
    host_rs = rs;
    host_data = byte;
    valid = true;
    sc_start(clock.period());
    valid = false;
    while (!ready) sc_start(clock.period());
  }

  void sleep(lcdcheck::Time time) override {
    sc_start(static_cast<double>(time.ps()), sc_core::SC_PS);
  }

  sc_core::sc_clock clock{"clock", 100, sc_core::SC_NS, 0.5, 50, sc_core::SC_NS};
  sc_core::sc_signal<bool> valid, ready, host_rs, lcd_e1, lcd_e2, lcd_rs;
  sc_core::sc_signal<std::uint32_t> host_select, host_data;
  lcdcheck::SplitBus bus{"bus"};
  Vlcd_port top{"top"};
  lcdcheck::Hd44780 lcd{"lcd"};
};

TEST_F(LcdPort, ShowsAGreeting) {
  start(kFirst);
  print(kFirst, "Hello");

  EXPECT_THAT(lcd.result(), lcdcheck::Passes());
  EXPECT_THAT(lcd.result(), lcdcheck::ShowsText({"Hello"}));
}
