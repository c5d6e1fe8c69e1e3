// Holds lcd_master's pins to its timing registers, in a simulation that defines
// LCD_MASTER_ASSERTIONS. It sees nothing of the logic that drives the pins, and counts for itself.

`ifdef LCD_MASTER_ASSERTIONS
`default_nettype none

module lcd_master_assertions #(
  parameter int PhaseBits = 12
) (
  input wire logic                 clk_i,
  input wire logic                 rst_ni,

  input wire logic [PhaseBits-1:0] setup_i,
  input wire logic [PhaseBits-1:0] write_pulse_i,
  input wire logic [PhaseBits-1:0] write_hold_i,
  input wire logic [PhaseBits-1:0] read_pulse_i,
  input wire logic [PhaseBits-1:0] read_hold_i,
  input wire logic [PhaseBits-1:0] cycle_i,

  input wire logic [2:0]           strobes_i,  // E, RD and WR, each high while it is active
  input wire logic                 read_i,
  input wire logic                 drives_i,
  input wire logic [13:0]          levels_i    // every other pin of the bus
);
  // Longer than any two registers together. The counts stop there.
  localparam int Long = 2 << PhaseBits;

  function automatic int one_more(input int cycles);
    one_more = cycles < Long ? cycles + 1 : cycles;
  endfunction

  logic        active, active_q, leading, trailing, moved;
  logic [13:0] levels_q;

  // Cycles since each event.
  int since_leading_q, since_trailing_q, since_move_q;
  // The registers may change between strobes, so these are what they asked of the last one.
  int setup_q, pulse_q, hold_q, cycle_q;

  assign active   = strobes_i != '0;
  assign leading  = active && !active_q;
  assign trailing = !active && active_q;
  assign moved    = levels_i != levels_q;

  always_ff @(posedge clk_i) levels_q <= levels_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin : measure
    if (!rst_ni) begin
      active_q         <= 1'b0;
      since_leading_q  <= Long;
      since_trailing_q <= Long;
      since_move_q     <= Long;
      {setup_q, pulse_q, hold_q, cycle_q} <= '0;
    end else begin
      active_q         <= active;
      since_leading_q  <= leading ? 1 : one_more(since_leading_q);
      since_trailing_q <= trailing ? 1 : one_more(since_trailing_q);
      since_move_q     <= moved ? 1 : one_more(since_move_q);
      if (leading) begin
        setup_q <= 32'(setup_i);
        pulse_q <= read_i ? 32'(read_pulse_i) : 32'(write_pulse_i);
        hold_q  <= read_i ? 32'(read_hold_i) : 32'(write_hold_i);
        cycle_q <= 32'(cycle_i);
      end
    end
  end

  always @(posedge clk_i or negedge rst_ni) begin : check
    if (!rst_ni) begin
      // A reset may cut a strobe short.
    end else begin
      assert ((strobes_i & (strobes_i - 1'b1)) == '0)
        else $error("lcd_master: two strobes are active");
      if (active && read_i) assert (!drives_i)
        else $error("lcd_master: DB is driven in a read");
      if (leading) assert ((moved ? 0 : since_move_q) >= 32'(setup_i))
        else $error("lcd_master: a strobe began sooner than SETUP after a pin moved");
      // CYCLE is from the start of one setup to that of the next.
      if (leading) assert (since_leading_q + setup_q >= cycle_q + 32'(setup_i))
        else $error("lcd_master: a strobe began sooner than CYCLE after the last");
      if (active && active_q) assert (!moved)
        else $error("lcd_master: a pin moved within a strobe");
      if (trailing) assert (since_leading_q == (pulse_q > 0 ? pulse_q : 1))
        else $error("lcd_master: a strobe did not last for its PULSE");
      if (moved) assert ((trailing ? 0 : since_trailing_q) >= hold_q)
        else $error("lcd_master: a pin moved sooner than HOLD after a strobe");
    end
  end
endmodule

`default_nettype wire
`endif
