// Writes "Hi" to an HD44780, and polls its busy flag after each byte.
`timescale 1ns/1ps
module tb;
  reg e = 0, rs = 0, rw = 0, busy;
  reg [7:0] out = 0;
  wire [7:0] db = rw ? 8'bz : out;

  lcdcheck_hd44780 #(.OPTIONS("--expect-text Hi")) lcd (.e(e), .rs(rs), .rw(rw), .db(db));

  task strobe;
    begin
      #100 e = 1;
      #450 busy = db[7];
      e = 0;
      #450;
    end
  endtask

  task write(input is_data, input [7:0] value, input poll);
    begin
      {rs, rw, out} = {is_data, 1'b0, value};
      strobe;
      {rs, rw, busy} = {1'b0, poll, poll};
      while (busy) strobe;
    end
  endtask

  initial begin
    repeat (15) #1_000_000;
    repeat (3) begin  // The busy flag cannot be read yet.
      write(0, 8'h30, 0);
      #4_100_000;
    end
    write(0, 8'h38, 1);
    write(0, 8'h08, 1);
    write(0, 8'h01, 1);
    write(0, 8'h06, 1);
    write(0, 8'h0C, 1);
    write(1, "H", 1);
    write(1, "i", 1);
    $finish;
  end
endmodule
