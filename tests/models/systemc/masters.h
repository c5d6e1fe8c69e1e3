#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "lcdcheck/modules.h"
#include "models/systemc/kernel_time.h"

// Bus masters that a test drives from outside the kernel. Their times meet every sheet's limits.

namespace lcdcheck {

inline void pass(Time time) { sc_core::sc_start(to_kernel(time)); }

inline const sc_dt::sc_lv<8>& floating() {
  static const sc_dt::sc_lv<8> value("ZZZZZZZZ");
  return value;
}

/// Drives E, RS and R/W, and a data bus that the test chooses.
class Master6800 {
 public:
  explicit Master6800(sc_core::sc_signal_rv<8>& bus) : db(bus) {}

  template <class Lcd>
  void bind_control(Lcd& lcd) {
    lcd.e(e);
    lcd.rs(rs);
    lcd.rw(rw);
  }

  void strobe(bool is_data, const sc_dt::sc_lv<8>& value) {
    rs = is_data;
    rw = false;
    db.write(value);
    pass(500_ns);
    e = true;
    pass(500_ns);
    e = false;
    pass(500_ns);
  }

  void nibble(bool is_data, unsigned value) {
    sc_dt::sc_lv<8> levels = floating();
    levels.range(7, 4) = value;
    strobe(is_data, levels);
  }

  void write(bool is_data, std::uint8_t byte) {
    if (four_bit) {
      nibble(is_data, byte >> 4);
      nibble(is_data, byte & 0x0F);
    } else {
      strobe(is_data, byte);
    }
    pass(2_ms);
  }

  void instructions(std::initializer_list<std::uint8_t> codes) {
    for (const std::uint8_t code : codes) write(false, code);
  }

  void data(std::string_view bytes) {
    for (const char byte : bytes) write(true, byte);
  }

  /// Lets go of DB and raises E.
  void begin_read(bool is_data) {
    rs = is_data;
    rw = true;
    db.write(floating());
    pass(500_ns);
    e = true;
  }

  sc_core::sc_signal<bool> e;
  sc_core::sc_signal<bool> rs;
  sc_core::sc_signal<bool> rw;
  sc_core::sc_signal_rv<8>& db;
  bool four_bit = false;
};

/// Drives a T6963C, with a status check before each write.
class Master8080 {
 public:
  explicit Master8080(T6963c& lcd) {
    lcd.cd(cd);
    lcd.wr_n(wr_n);
    lcd.rd_n(rd_n);
    lcd.rst_n(rst_n);
    lcd.db(db);
  }

  void reset() {
    pass(1_ms);
    rst_n = true;
    pass(1_ms);
  }

  void write(bool is_command, std::uint8_t byte) {
    while ((status() & 0x03) != 0x03) pass(1_us);
    cd = is_command;
    db.write(byte);
    pulse(wr_n);
    db.write(floating());
  }

  void command(std::uint8_t code, std::initializer_list<std::uint8_t> arguments = {}) {
    for (const std::uint8_t argument : arguments) write(false, argument);
    write(true, code);
  }

  sc_core::sc_signal<bool> cd{"cd", true};
  sc_core::sc_signal<bool> wr_n{"wr_n", true};
  sc_core::sc_signal<bool> rd_n{"rd_n", true};
  sc_core::sc_signal<bool> rst_n{"rst_n", false};
  DataBus db;

 private:
  unsigned status() {
    cd = true;
    return pulse(rd_n).to_uint();
  }

  sc_dt::sc_lv<8> pulse(sc_core::sc_signal<bool>& strobe) const {
    pass(100_ns);
    strobe = false;
    pass(200_ns);
    sc_dt::sc_lv<8> levels = db.read();
    strobe = true;
    pass(100_ns);
    return levels;
  }
};

}  // namespace lcdcheck
