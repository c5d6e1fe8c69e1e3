// Runs an example master for 50 ms, and dumps the LCD's pins.
`timescale 1ns/1ps
module tb;
  reg clk = 0, rst_n = 0;
  /* verilator lint_off UNUSEDSIGNAL */  // Only the dump reads them.
  wire lcd_e, lcd_rs, lcd_rw;
  wire [7:0] lcd_db;
  /* verilator lint_on UNUSEDSIGNAL */

  hd44780_hello #(.ClockHz(1_000_000)) master (
    .clk_i(clk), .rst_ni(rst_n),
    .lcd_e_o(lcd_e), .lcd_rs_o(lcd_rs), .lcd_rw_o(lcd_rw), .lcd_db_o(lcd_db));

  always #500 clk <= !clk;

  initial begin
    $dumpfile("dump.vcd");
    $dumpvars(0, lcd_e, lcd_rs, lcd_rw, lcd_db);
  end

  initial begin
    #2000 rst_n = 1;
    repeat (50) #1_000_000;
    $finish;
  end
endmodule
