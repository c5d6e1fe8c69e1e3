// Each example, and the reference master on each bus, with a module of the plug-in.

module board;
  localparam int Hz = 2_000_000;

  logic clk_i = 0, rst_ni = 0;
`ifdef VERILATOR  // Which sees no edge of the reset at time 0.
  initial begin rst_ni = 1; #0.001 rst_ni = 0; end
`endif
  initial forever #250 clk_i = !clk_i;
  initial begin
    #8000 rst_ni = 1;
    repeat (70) #1_000_000;
    $finish;
  end

  wire [4:0] e, rs;
  wire [7:0] db0, db1, db2, db3, db4;
  wire       rw, cs1, cs2, ce_n, rd_n, wr_n, ks0108_rst_n, t6963c_rst_n;

  hd44780_hello #(Hz) hd44780 (.lcd_e_o(e[0]), .lcd_rs_o(rs[0]), .lcd_rw_o(rw), .lcd_db_o(db0), .*);
  socket #("hd44780_hello", 0) socket0 (1'b1, 1'b0, 1'b0, 1'b1, 1'b1, rw, rs[0], e[0], 1'b1, db0);

  hd44780_faulty #(Hz) faulty (.lcd_e_o(e[1]), .lcd_rs_o(rs[1]), .lcd_db_o(db1), .*);
  socket #("hd44780_faulty", 0) socket1 (1'b1, 1'b0, 1'b0, 1'b1, 1'b1, 1'b0, rs[1], e[1], 1'b1, db1);

  st7920_hello #(Hz) st7920 (.lcd_e_o(e[2]), .lcd_rs_o(rs[2]), .lcd_db_o(db2), .*);
  socket #("st7920_hello", 2) socket2 (1'b1, 1'b0, 1'b0, 1'b1, 1'b1, 1'b0, rs[2], e[2], 1'b1, db2);

  ks0108_hello #(Hz) ks0108 (
    .lcd_rst_no(ks0108_rst_n), .lcd_cs1_o(cs1), .lcd_cs2_o(cs2), .lcd_e_o(e[3]), .lcd_rs_o(rs[3]),
    .lcd_db_o(db3), .*);
  socket #("ks0108_hello", 4) socket3 (
    ks0108_rst_n, cs2, cs1, 1'b1, 1'b1, 1'b0, rs[3], e[3], 1'b1, db3);

  assign e[4] = 1'b0;
  t6963c_hello #(Hz) t6963c (
    .lcd_rst_no(t6963c_rst_n), .lcd_ce_no(ce_n), .lcd_rd_no(rd_n), .lcd_wr_no(wr_n),
    .lcd_cd_o(rs[4]), .lcd_db_io(db4), .*);
  socket #("t6963c_hello", 5) socket4 (
    t6963c_rst_n, 1'b0, ce_n, wr_n, rd_n, 1'b0, rs[4], e[4], t6963c.drive_q, db4);

  for (genvar i = 0; i < 6; i++) begin : gen_masters
    wire       lcd_rst_no, lcd_rs_o, lcd_rw_o, lcd_e_o, lcd_rd_no, lcd_wr_no, lcd_db_oe_o;
    wire [2:0] lcd_cs_o;
    wire [7:0] lcd_db_o;
    wire [7:0] lcd_db_i = lcd_db_oe_o ? lcd_db_o : 'z;
    wire       unused_cs3 = lcd_cs_o[2];

    scripted_master master (.script_i(3'(i)), .*);
    socket #({"script", 8'("0" + i)}, i) socket (
      lcd_rst_no, lcd_cs_o[1], lcd_cs_o[0], lcd_wr_no, lcd_rd_no, lcd_rw_o, lcd_rs_o, lcd_e_o,
      lcd_db_oe_o, lcd_db_i);
  end
endmodule
