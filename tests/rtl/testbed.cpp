#include "tests/rtl/testbed.h"

#include <algorithm>
#include <sstream>
#include <utility>

namespace lcdcheck {
namespace {

// A kernel elaborates once, so the tests of one process share a bench.
HostBench& only_bench() {
  static HostBench& bench = *new HostBench;
  return bench;
}

}  // namespace

std::ostream& operator<<(std::ostream& stream, const Hookup& hookup) {
  std::string name = hookup.profile;
  std::replace(name.begin(), name.end(), '-', '_');
  if (hookup.link == LCD_MASTER_4_BIT) name += "_4bit";
  if (hookup.link == LCD_MASTER_SERIAL) name += "_serial";
  return stream << name << (hookup.write_only ? "_write_only" : "");
}

std::vector<Hookup> every_link() {
  return {{"hd44780"},
          {"hd44780", LCD_MASTER_4_BIT},
          {"st7920"},
          {"st7920", LCD_MASTER_4_BIT},
          {"st7920", LCD_MASTER_SERIAL},
          {"ks0108"},
          {"t6963c"}};
}

Testbed::Testbed(const Hookup& hookup, Frequency clock, const Settings& settings)
    : Testbed(board_of(hookup, clock), settings) {}

Testbed::Testbed(Board wanted, Settings settings) : bench(only_bench()), board(std::move(wanted)) {
  settings.powered_for = board.powered_for;
  settings.skew = board.skew;
  bench.power_up(board, {settings, board.profile});
}

std::string Testbed::findings() {
  std::ostringstream lines;
  for (const Finding& finding : result().findings) lines << finding << '\n';
  return lines.str();
}

Board board_of(const Hookup& hookup, Frequency clock) {
  Board board{load_profile({hookup.profile}), clock, hookup.link, hookup.write_only};
  board.powered_for = 1_s;
  return board;
}

Board with_quick_start(Board board) {
  for (const Figure figure : {Figure::kPowerOnReset, Figure::kExecuteClear, Figure::kExecuteHome,
                              Figure::kInitFirstWait, Figure::kInitClearWait}) {
    std::optional<Limit>& limit = board.profile.limits.at(static_cast<std::size_t>(figure));
    if (limit) limit->value = 100_us;
  }
  return board;
}

lcd_master_memory main_memory(const Board& board) {
  return board.profile.chip == ChipKind::kHd44780 ? LCD_MASTER_TEXT : LCD_MASTER_GRAPHICS;
}

std::vector<std::string> timing_rules_not_passed(const Result& result) {
  std::vector<std::string> ids;
  for (const RuleResult& rule : result.rules) {
    // A two-state master's E is never at X, so tEdge has nothing to measure.
    const bool timed = rule.rule <= Rule::kReset && rule.rule != Rule::kTedge;
    if (timed && rule.status != Status::kPass) ids.emplace_back(id_of(rule.rule));
  }
  return ids;
}

}  // namespace lcdcheck
