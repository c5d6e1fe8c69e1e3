#include "tb/options/command_table.h"

#include <fmt/format.h>

#include <array>

namespace lcdcheck {

const std::vector<CommandRow>& command_table() {
  static const std::vector<CommandRow> table = {
      {Command::kRun, "FILE... [OPTION]...",
       "Co-simulate a Verilog, SystemVerilog or VHDL bus master with a module",
       "lcdcheck run lcd.v --lcd hd44780 --clock clk=50MHz --reset rst_n=0",
       "Arguments after -- go to Verilator."},
      {Command::kTrace, "FILE [OPTION]...",
       "Check a simulator's dump or a logic analyser's capture",
       "lcdcheck trace dump.vcd --lcd st7920 --out report"},
      {Command::kDemo, "[NAME] [OPTION]...",
       "Run the reference master against a module, or all four",
       "lcdcheck demo t6963c --out report"},
      {Command::kSignals, "FILE", "List the signals in a waveform file",
       "lcdcheck signals dump.vcd"},
      {Command::kProfiles, "[NAME]", "List the built-in profiles, or show one's limits",
       "lcdcheck profiles hd44780"},
      {Command::kExplain, "[RULE]", "Say what a rule checks and how to meet it",
       "lcdcheck explain tAS"},
      {Command::kFlags, "SIMULATOR", "Print what puts the LCD modules into your own simulator",
       "iverilog tb.v lcd.v $(lcdcheck flags icarus) && vvp -n a.out"},
  };
  return table;
}

std::string_view name_of(Command command) {
  constexpr std::array kNames = {"run",     "trace",    "demo",    "OPTIONS",
                                 "signals", "profiles", "explain", "flags"};
  return kNames[static_cast<std::size_t>(command)];
}

std::string cited(Command command) {
  if (command == Command::kPlugin) return "a module's OPTIONS";
  return fmt::format("`lcdcheck {}`", name_of(command));
}

std::optional<Command> command_called(std::string_view name) {
  for (const CommandRow& row : command_table()) {
    if (name_of(row.command) == name) return row.command;
  }
  return std::nullopt;
}

}  // namespace lcdcheck
