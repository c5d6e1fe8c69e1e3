// The top level for test_lcd.py. Your own design would stand beside the module.
`timescale 1ns/1ps
module socket (
  input wire       e, rs, rw,
  input wire [7:0] out
);
  wire [7:0] db = rw ? 8'bz : out;

  lcdcheck_hd44780 #(.OPTIONS("--expect-text Hi")) lcd (.e(e), .rs(rs), .rw(rw), .db(db));
endmodule
