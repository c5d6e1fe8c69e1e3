// For Icarus Verilog: 100 ms of the refresher at 50 MHz, with no checks.

module refresher_top (
  output logic       lcd_e_o,
  output logic       lcd_rs_o,
  output logic [7:0] lcd_db_o
);
  timeunit 1ns;
  timeprecision 1ps;

  logic clk = 1'b0;

  refresher u_master (.clk_i(clk), .*);

  initial begin
    repeat (10_000_000) #10 clk = !clk;
    $finish;
  end
endmodule
