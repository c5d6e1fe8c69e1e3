// Writes "A" to two HD44780s with every limit met exactly, reads the first one's status, and then
// does what +job= asks. bench.vhd is the same in VHDL.
`timescale 1ns/1ps
module bench;
  reg e = 0, other_e = 0, rs = 0, rw = 0, drive = 1, clk = 0;
  reg [7:0] out = 0;
  wire [7:0] db = drive ? out : 8'bz;
  wire [7:0] other_db = out;
  integer job = 0;

  lcdcheck_hd44780 #(.OPTIONS("--powered-for 1s --out 'first one' --expect-text A"))
      first (.e(e), .rs(rs), .rw(rw), .db(db));
  lcdcheck_hd44780 #(.OPTIONS("--powered-for 1s --out second"))
      second (.e(other_e), .rs(rs), .rw(), .db(other_db));

  task write(input [8:0] word);
    begin
      {rs, out} = word;
      #100 {e, other_e} = 3;
      #449.999 other_e = job != 1;
      #0.001 {e, other_e} = 0;
      #50000;
    end
  endtask

  always @(posedge clk or negedge clk) if ($time > 0) $display("sample %h", db);

  initial begin
    if ($value$plusargs("job=%d", job)) $display("job %0d", job);
    write(9'h00C);
    write(9'h141);
    {rs, rw, drive, out} = {2'b01, job == 2, 8'hF0};
    #100 e = 1;
    #189.999 clk = 1;
    #0.001 clk = 0;
    #260 e = 0;
    #20 clk = 1;
    #0.001 clk = 0;
    #1000 rw = 0;
    case (job)
      3: $fatal(1, "gave up");
      4: begin
        $fdisplay(32'h8000_0002, "running");
        forever #1000 out = out + 1;
      end
      5: write(9'h080);
      7: begin
        {drive, out} = 9'h10C;
        #100 e = 1;
        #450 e = 0;
        #100 {rw, drive} = 2'b10;
        #39500 e = 1;
        #400 clk = 1;
        #100 e = 0;
      end
      default: ;
    endcase
    if (job != 6) $finish;
  end
endmodule
