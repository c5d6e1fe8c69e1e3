// A processor's write-only port to two HD44780 modules, which share RS and DB. It times each byte
// for a 10 MHz clock, and leaves the longer waits to the firmware.

module lcd_port (
  input  logic       clk_i,

  input  logic       valid_i,
  output logic       ready_o,
  input  logic [1:0] select_i,  // a bit for each module
  input  logic       rs_i,
  input  logic [7:0] data_i,

  output logic       lcd_e1_o,
  output logic       lcd_e2_o,
  output logic       lcd_rs_o,
  output logic [7:0] lcd_db_o
);
  localparam logic [8:0] Setup = 1;    // tAS, 100 ns
  localparam logic [8:0] Pulse = 5;    // PWEH, 450 ns
  localparam logic [8:0] Cycle = 400;  // execution, 40 us

  logic [8:0] count_q;
  logic [1:0] select_q;

  initial count_q = '0;

  assign ready_o = count_q == '0;

  always_ff @(posedge clk_i) begin
    if (!ready_o) begin
      count_q <= count_q == Cycle ? '0 : count_q + 1;
    end else if (valid_i) begin
      count_q <= 1;
      {select_q, lcd_rs_o, lcd_db_o} <= {select_i, rs_i, data_i};
    end
    {lcd_e2_o, lcd_e1_o} <= count_q >= Setup && count_q < Setup + Pulse ? select_q : '0;
  end
endmodule
