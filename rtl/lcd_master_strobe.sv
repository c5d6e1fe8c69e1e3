// Makes one strobe on the pins: setup, pulse, hold. Every pin comes straight from a flip-flop.
//
//   RS, R/W, CS, DB  --<======================>----------<==========
//   E                __________/‾‾‾‾‾‾‾\_________________________/‾‾
//                      |<setup>|<pulse>|<hold>|
//                      |<-------------- cycle ---------->|
//
// A setup or hold of 0 moves the pins on the strobe's own clock edge.

`default_nettype none

module lcd_master_strobe #(
  parameter logic [2:0] CsIdle = '0
) (
  input  wire logic                    clk_i,
  input  wire logic                    rst_ni,

  input  wire logic                    mode_8080_i,
  input  wire logic [2:0]              cs_idle_i,
  input  wire lcd_master_pkg::timing_t timing_i,

  input  wire logic                    valid_i,
  output      logic                    ready_o,
  input  wire lcd_master_pkg::strobe_t strobe_i,
  output      logic                    idle_o,

  // For one cycle after a trailing edge, with what DB held at that edge.
  output      logic                    ended_o,
  output      logic                    ended_byte_o,
  output      logic [7:0]              sample_o,

  output      logic                    lcd_e_o,
  output      logic                    lcd_rd_no,
  output      logic                    lcd_wr_no,
  output      logic                    lcd_rs_o,
  output      logic                    lcd_rw_o,
  output      logic [2:0]              lcd_cs_o,
  output      logic [7:0]              lcd_db_o,
  output      logic                    lcd_db_oe_o,
  input  wire logic [7:0]              lcd_db_i
);
  typedef enum logic [1:0] {StIdle, StSetup, StPulse, StHold} state_e;

  state_e state_q;
  logic   read_q, more_q;
  logic [lcd_master_pkg::PhaseBits-1:0] phase_q, cycle_q;  // cycles left, this one included
  logic [lcd_master_pkg::PhaseBits-1:0] pulse, hold;

  // What the next clock edge does. Several can be true at once.
  logic start, leading, trailing, finish;
  logic read, phase_ends, cycle_ends;

  assign phase_ends = (phase_q >> 1) == '0;
  assign cycle_ends = (cycle_q >> 1) == '0;
  assign read       = state_q == StSetup ? read_q : strobe_i.read;
  assign pulse      = read ? timing_i.read_pulse : timing_i.write_pulse;
  assign hold       = read_q ? timing_i.read_hold : timing_i.write_hold;

  assign trailing = state_q == StPulse && phase_ends;
  assign finish   = (trailing && hold == '0) || (state_q == StHold && phase_ends);
  assign idle_o   = state_q == StIdle;
  // With neither hold nor setup, two pulses would merge into one.
  assign ready_o  = (idle_o || finish) && cycle_ends && !(trailing && timing_i.setup == '0);
  assign start    = valid_i && ready_o;
  assign leading  = (start && timing_i.setup == '0) || (state_q == StSetup && phase_ends);

  always_ff @(posedge clk_i or negedge rst_ni) begin : count_phases
    if (!rst_ni) begin
      state_q <= StIdle;
      phase_q <= '0;
    end else if (leading) begin
      state_q <= StPulse;
      phase_q <= pulse;
    end else if (start) begin
      state_q <= StSetup;
      phase_q <= timing_i.setup;
    end else if (finish) begin
      state_q <= StIdle;
    end else if (trailing) begin
      state_q <= StHold;
      phase_q <= hold;
    end else if (!idle_o) begin
      phase_q <= phase_q - 1'b1;
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin : count_cycle
    if (!rst_ni) cycle_q <= '0;
    else if (start) cycle_q <= timing_i.cycle;
    else if (!cycle_ends) cycle_q <= cycle_q - 1'b1;
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin : drive_strobes
    if (!rst_ni) begin
      {lcd_e_o, lcd_rd_no, lcd_wr_no} <= 3'b011;
    end else if (leading) begin
      {lcd_e_o, lcd_rd_no, lcd_wr_no} <= mode_8080_i ? {1'b0, !read, read} : 3'b111;
    end else if (trailing) begin
      {lcd_e_o, lcd_rd_no, lcd_wr_no} <= 3'b011;
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin : drive_levels
    if (!rst_ni) begin
      {read_q, more_q, lcd_rs_o, lcd_rw_o, lcd_db_oe_o, lcd_db_o} <= '0;
      lcd_cs_o <= CsIdle;
    end else if (start) begin
      read_q      <= strobe_i.read;
      more_q      <= strobe_i.more;
      lcd_rs_o    <= strobe_i.rs;
      lcd_rw_o    <= strobe_i.rw;
      lcd_cs_o    <= cs_idle_i ^ strobe_i.select;
      lcd_db_oe_o <= strobe_i.drive;
      if (strobe_i.drive) lcd_db_o <= strobe_i.db;
    end else if ((finish || idle_o) && !more_q) begin
      {lcd_rs_o, lcd_rw_o, lcd_db_oe_o} <= '0;
      lcd_cs_o <= cs_idle_i;
    end
  end

  // A status bit can change at any moment. The pins feed no logic but this register, so a
  // metastable bit has the slack of the following cycle in which to settle.
  always_ff @(posedge clk_i or negedge rst_ni) begin : take_sample
    if (!rst_ni) begin
      {ended_o, ended_byte_o, sample_o} <= '0;
    end else begin
      ended_o      <= trailing;
      ended_byte_o <= trailing && !more_q;
      if (trailing && read_q) sample_o <= lcd_db_i;
    end
  end
endmodule

`default_nettype wire
