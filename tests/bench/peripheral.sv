// The refresher beside a Wishbone register, for a host that has nothing to do.

module peripheral (
  input  logic       clk_i,
  input  logic       wb_stb_i,
  input  logic [7:0] wb_dat_i,
  output logic       wb_ack_o,
  output logic       irq_o,
  output logic       lcd_e_o,
  output logic       lcd_rs_o,
  output logic [7:0] lcd_db_o
);
  timeunit 1ns;
  timeprecision 1ps;

  logic [7:0]  mask_q;
  logic [7:0]  db;
  logic [26:0] timer_q;

  refresher u_refresher (.lcd_db_o(db), .*);

  assign lcd_db_o = db | mask_q;

  // The interrupt comes just before 2 s of a 50 MHz clock.
  always_ff @(posedge clk_i) begin
    timer_q  <= timer_q + 1;
    irq_o    <= timer_q == 27'd99_999_000;
    wb_ack_o <= wb_stb_i && !wb_ack_o;
    if (wb_stb_i || irq_o) mask_q <= wb_dat_i;
  end
endmodule
