#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "tests/rtl/host_bench.h"

namespace lcdcheck {

/// A module and its data wires.
struct Hookup {
  const char* profile;
  lcd_master_link link = LCD_MASTER_8_BIT;
  bool write_only = false;
};

/// Prints a name that suits a test: "st7920_serial".
std::ostream& operator<<(std::ostream& stream, const Hookup& hookup);

/// Each controller on each link that it has.
std::vector<Hookup> every_link();

/// The reference master, freshly reset, with a module that has had power for long enough.
class Testbed {
 public:
  Testbed(const Hookup& hookup, Frequency clock, const Settings& settings = {});
  Testbed(Board wanted, Settings settings);

  HostBench& bench;
  const Board board;

  Result result() { return bench.socket().result(); }

  /// Every finding, one to a line.
  std::string findings();
};

Board board_of(const Hookup& hookup, Frequency clock);

/// The same bus limits, but start-up waits that take next to no time to simulate.
Board with_quick_start(Board board);

/// Text on an HD44780, and graphics on the others.
lcd_master_memory main_memory(const Board& board);

/// The ids of the timing rules that do not end `pass`, of those that a master can break.
std::vector<std::string> timing_rules_not_passed(const Result& result);

}  // namespace lcdcheck
