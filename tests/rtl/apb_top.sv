// lcd_master behind its APB adapter, with parameters for an HD44780 at 27 MHz. A test can make the
// pads of DB slow to turn off.

module apb_top (
  input  logic        clk_i, rst_ni,
  input  logic        psel_i, penable_i, pwrite_i,
  input  logic [6:2]  paddr_i,
  input  logic [31:0] pwdata_i,
  output logic [31:0] prdata_o,
  output logic        pready_o, pslverr_o, irq_o,

  input  logic [7:0]  release_lag_i,  // in cycles

  output logic        lcd_rst_no, lcd_rs_o, lcd_rw_o, lcd_e_o, lcd_rd_no, lcd_wr_no, lcd_db_oe_o,
  output logic [2:0]  lcd_cs_o,
  output logic [7:0]  lcd_db_o,
  input  logic [7:0]  lcd_db_i
);
  logic        cyc, stb, we, ack, err, enable;
  logic [6:2]  adr;
  logic [31:0] wdata, rdata;
  logic [7:0]  lag_q;

  lcd_master_apb u_apb (
    .wb_cyc_o(cyc), .wb_stb_o(stb), .wb_we_o(we), .wb_adr_o(adr), .wb_dat_o(wdata),
    .wb_dat_i(rdata), .wb_ack_i(ack), .wb_err_i(err), .*
  );

  lcd_master #(
    .ClockHz(27_000_000), .SetupNs(100), .WritePulseNs(450), .WriteHoldNs(10), .ReadPulseNs(500),
    .ReadHoldNs(75), .CycleNs(1000), .WaitNs(40_000), .TimeoutNs(5_000_001), .CsIdle(3'b101)
  ) u_master (
    .wb_cyc_i(cyc), .wb_stb_i(stb), .wb_we_i(we), .wb_adr_i(adr), .wb_dat_i(wdata),
    .wb_dat_o(rdata), .wb_ack_o(ack), .wb_err_o(err), .lcd_db_oe_o(enable), .*
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) lag_q <= '0;
    else if (enable) lag_q <= release_lag_i;
    else if (lag_q != 0) lag_q <= lag_q - 1;
  end

  assign lcd_db_oe_o = enable || lag_q != 0;
endmodule
