// Writes "Hi" to an HD44780 with E high for 440 ns, in a bench with the usual traps: a clock, the
// design's own reset, and a host bus named `data`.
`timescale 1ns / 100ps

module master #(parameter START = 20_000_000) (
    output reg e = 0,
    output reg rs = 0,
    output reg [7:0] db = 0
);
  task write(input select, input [7:0] value);
    begin
      {rs, db} = {select, value};
      #200 e = 1;
      #440 e = 0;
      #5_000_000;
    end
  endtask

  initial begin
    #START repeat (3) write(0, 8'h38);
    write(0, 8'h01);
    write(0, 8'h0c);
    write(1, "H");
    write(1, "i");
  end
endmodule

module tb;
  reg clk = 0, rst_n = 1;
  reg [7:0] data = 0;
  wire lcd_e, lcd_rs;
  wire [7:0] lcd_db;

  master dut (lcd_e, lcd_rs, lcd_db);
`ifdef SECOND
  master #(21_000_000) second ();
`endif

  always #100_000 {clk, data} = {!clk, data + 8'd1};
  initial begin
    $dumpfile("./dump");
    $dumpvars;
    #60_000_000 $finish;
  end
endmodule
