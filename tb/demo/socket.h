#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "lcdcheck/bridge.h"
#include "models/systemc/module_shell.h"
#include "tb/host/drivers/board.h"

namespace lcdcheck {

/// The LCD pins of a Verilated lcd_master, into which one module after another can be plugged.
class Socket {
 public:
  /// `master` has lcd_master's lcd_ ports. Only before the kernel first runs.
  template <class Model>
  Socket(Bridge& bridge, Model& master)
      : rst_n_{"lcd_rst_no", &bridge.output(master.lcd_rst_no)},
        rs_{"lcd_rs_o", &bridge.output(master.lcd_rs_o)},
        rw_{"lcd_rw_o", &bridge.output(master.lcd_rw_o)},
        e_{"lcd_e_o", &bridge.output(master.lcd_e_o)},
        rd_n_{"lcd_rd_no", &bridge.output(master.lcd_rd_no)},
        wr_n_{"lcd_wr_no", &bridge.output(master.lcd_wr_no)},
        cs_{{{"lcd_cs_o[0]", &bridge.output(master.lcd_cs_o, 0)},
             {"lcd_cs_o[1]", &bridge.output(master.lcd_cs_o, 1)},
             {"lcd_cs_o[2]", &bridge.output(master.lcd_cs_o, 2)}}},
        db_(bridge.bus(master.lcd_db_o, master.lcd_db_oe_o, master.lcd_db_i)) {}

  /// Replaces the module by one that is wired as `board` says and gets power now. `observer` may
  /// be null. Throws Error.
  void plug(const Board& board, CheckSetup setup, Observer* observer);

  void unplug() { module_.reset(); }

  /// Judges the run of the module that is plugged in.
  Result result();

  /// The wiring, as Report::pins has it.
  const std::vector<std::string>& summary() const { return summary_; }

 private:
  struct Output {
    const char* port;
    const sc_core::sc_signal<bool>* signal;
  };

  std::vector<std::pair<Pin, Output>> control_pins(const Board& board) const;

  Output rst_n_, rs_, rw_, e_, rd_n_, wr_n_;
  std::array<Output, 3> cs_;
  DataBus& db_;
  std::optional<ModuleShell> module_;
  std::vector<std::string> summary_;
};

}  // namespace lcdcheck
