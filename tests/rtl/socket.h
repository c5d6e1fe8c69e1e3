#pragma once

#include <map>
#include <optional>
#include <string>

#include "lcdcheck/bridge.h"
#include "models/systemc/module_shell.h"
#include "tb/demo/board.h"

namespace lcdcheck {

/// The LCD pins of a Verilated lcd_master, into which one module after another can be plugged.
class Socket {
 public:
  /// `master` has lcd_master's lcd_ ports. Only before the kernel first runs.
  template <class Model>
  Socket(Bridge& bridge, Model& master)
      : outputs_{{"lcd_rst_no", &bridge.output(master.lcd_rst_no)},
                 {"lcd_rs_o", &bridge.output(master.lcd_rs_o)},
                 {"lcd_rw_o", &bridge.output(master.lcd_rw_o)},
                 {"lcd_e_o", &bridge.output(master.lcd_e_o)},
                 {"lcd_rd_no", &bridge.output(master.lcd_rd_no)},
                 {"lcd_wr_no", &bridge.output(master.lcd_wr_no)},
                 {"lcd_cs_o[0]", &bridge.output(master.lcd_cs_o, 0)},
                 {"lcd_cs_o[1]", &bridge.output(master.lcd_cs_o, 1)},
                 {"lcd_cs_o[2]", &bridge.output(master.lcd_cs_o, 2)}},
        db_(bridge.bus(master.lcd_db_o, master.lcd_db_oe_o, master.lcd_db_i)) {}

  /// Replaces the module by one that is wired as `board` says and gets power now.
  void plug(const Board& board, CheckSetup setup);

  void unplug() { module_.reset(); }

  /// Judges the run of the module that is plugged in.
  Result result();

 private:
  std::map<std::string, const sc_core::sc_signal<bool>*> outputs_;
  DataBus& db_;
  std::optional<ModuleShell> module_;
};

}  // namespace lcdcheck
