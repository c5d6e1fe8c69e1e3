#pragma once

#include "models/chips/t6963c/t6963c.h"
#include "tests/models/chips/chip_bench.h"

namespace lcdcheck {

/// A master that checks the status before each access, on a module with 8 KB of RAM.
class T6963cBench : public ChipBench {
 protected:
  static constexpr unsigned kGraphicHome = 0x0000;
  static constexpr unsigned kTextHome = 0x1700;

  T6963cBench() { start(); }

  void start(const ChipStart& state = {}, int width = 240, int height = 128) {
    Profile profile;
    profile.columns = width;
    profile.rows = height;
    profile.ram_bytes = 8192;
    mount(make_t6963c(profile, state));
  }

  void data(std::uint8_t byte) {
    read_status();
    transfer(Access::kWriteData, byte);
  }
  void command(std::uint8_t code) {
    read_status();
    transfer(Access::kWriteInstruction, code);
  }
  void command(std::uint8_t code, unsigned word) {
    data(word & 0xFF);
    data(word >> 8);
    command(code);
  }
  Answer read() {
    read_status();
    return read_data();
  }

  /// Text and graphics on, in OR mode.
  void set_up(unsigned area = 40) {
    command(0x80);
    command(0x40, kTextHome);
    command(0x41, area);
    command(0x42, kGraphicHome);
    command(0x43, area);
    command(0x22, 0x02);
    command(0x9C);
  }

  void store(unsigned address, const std::vector<std::uint8_t>& bytes) {
    command(0x24, address);
    for (const std::uint8_t byte : bytes) {
      data(byte);
      command(0xC0);
    }
  }

  Answer load(unsigned address) {
    command(0x24, address);
    command(0xC5);
    return read();
  }
};

}  // namespace lcdcheck
