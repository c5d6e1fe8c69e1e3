// One of the plug-in's modules, on pins that are named as the reference master has them. Its reports
// go to the folder Name. Icarus also logs what the master does, for replay.vhd.

module socket #(
  parameter Name = "",
  parameter int Kind = 0
) (
  input wire       rst_n, cs2, cs1, wr_n, rd_n, rw, rs, e,
  input wire       driven,
  inout wire [7:0] db
);
  localparam Options = {"--emit json,waves --out ", Name};

  wire [16:0] unused_pins = {rst_n, cs2, cs1, wr_n, rd_n, rw, rs, e, driven, driven ? db : 8'b0};

  case (Kind)
    0: lcdcheck_hd44780 #(.OPTIONS(Options)) lcd (.*);
    1: lcdcheck_hd44780 #(.OPTIONS(Options), .DB_WIDTH(4)) lcd (.db(db[7:4]), .*);
    2: lcdcheck_st7920 #(.OPTIONS(Options)) lcd (.*);
    3: lcdcheck_st7920_serial #(.OPTIONS(Options)) lcd (.cs(rs), .sid(rw), .sclk(e), .*);
    4: lcdcheck_ks0108 #(.OPTIONS(Options)) lcd (.cs3(1'b0), .*);
    5: lcdcheck_t6963c #(.OPTIONS(Options)) lcd (.cd(rs), .ce_n(cs1), .fs(1'b0), .*);
  endcase

`ifdef __ICARUS__
  integer log;
  initial begin
    log = $fopen({Name, ".log"});
    forever begin
      $fstrobe(log, "%0d %b", $time, unused_pins);
      @(unused_pins);
    end
  end
`endif
endmodule
