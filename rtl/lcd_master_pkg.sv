// The types that the parts of lcd_master share. docs/master.md describes each register.

`default_nettype none

package lcd_master_pkg;
  localparam int unsigned PhaseBits = 12;  // 20 us at 200 MHz
  localparam int unsigned TimerBits = 24;  // 83 ms at 200 MHz

  // CONFIG.MODE
  localparam logic [1:0] Mode6800     = 2'd0;
  localparam logic [1:0] Mode6800Four = 2'd1;
  localparam logic [1:0] Mode8080     = 2'd2;
  localparam logic [1:0] ModeSerial   = 2'd3;

  // The CONFIG register.
  typedef struct packed {
    logic [2:0] cs_idle;
    logic       cs_coded;
    logic       command_high;
    logic [1:0] mode;
  } config_t;

  // The shape of a strobe, in clock cycles.
  typedef struct packed {
    logic [PhaseBits-1:0] setup;
    logic [PhaseBits-1:0] write_pulse;
    logic [PhaseBits-1:0] write_hold;
    logic [PhaseBits-1:0] read_pulse;
    logic [PhaseBits-1:0] read_hold;
    logic [PhaseBits-1:0] cycle;
  } timing_t;

  // How an access is kept from a busy module.
  typedef struct packed {
    logic [7:0]           poll_value;
    logic [7:0]           poll_mask;
    logic [TimerBits-1:0] timeout;
    logic [TimerBits-1:0] wait_cycles;
  } pacing_t;

  // A byte to or from the module.
  typedef struct packed {
    logic       read;
    logic       is_data;
    logic [2:0] select;
    logic [7:0] value;
  } access_t;

  // One pulse of E, /RD or /WR, with the levels of the other pins.
  typedef struct packed {
    logic       read;
    logic       drive;  // DB is an output
    logic       more;   // the byte has another strobe, so the pins stay as they are until then
    logic       rs;
    logic       rw;
    logic [2:0] select;
    logic [7:0] db;
  } strobe_t;
endpackage

`default_nettype wire
