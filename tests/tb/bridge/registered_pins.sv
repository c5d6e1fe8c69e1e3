// Puts every pin through a register, so that a test decides what happens on each clock.

module registered_pins (
  input  logic        clk,
  input  logic        other_clk,
  input  logic        e_next,
  input  logic        finish,
  input  logic [7:0]  db_in,
  output logic [7:0]  db_out,
  output logic        db_oe,
  output logic [11:0] control,  // E at bit 9, R/W at bit 8 and RS at bit 0
  output logic [7:0]  sampled,
  output logic [31:0] cycles,
  output logic [31:0] other_cycles,
  output logic [63:0] last_edge_ps
);
  timeunit 1ps;
  timeprecision 1ps;

  assign {db_out, db_oe} = '0;

  initial control = 12'h100;

  always @(posedge clk) begin
    control[9]   <= e_next;
    sampled      <= db_in;
    cycles       <= cycles + 1;
    last_edge_ps <= $time;
    if (finish) $finish;
  end

  always_ff @(posedge other_clk) other_cycles <= other_cycles + 1;
endmodule
