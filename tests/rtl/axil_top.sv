// lcd_master behind its AXI4-Lite adapter, for a character module.

module axil_top (
  input  logic        clk_i, rst_ni,
  input  logic        awvalid_i, wvalid_i, bready_i, arvalid_i, rready_i,
  input  logic [6:2]  awaddr_i, araddr_i,
  input  logic [31:0] wdata_i,
  output logic        awready_o, wready_o, bvalid_o, arready_o, rvalid_o, irq_o,
  output logic [1:0]  bresp_o, rresp_o,
  output logic [31:0] rdata_o,

  output logic        lcd_rst_no, lcd_rs_o, lcd_rw_o, lcd_e_o, lcd_rd_no, lcd_wr_no, lcd_db_oe_o,
  output logic [2:0]  lcd_cs_o,
  output logic [7:0]  lcd_db_o,
  input  logic [7:0]  lcd_db_i
);
  logic        cyc, stb, we, ack, err;
  logic [6:2]  adr;
  logic [31:0] wdata, rdata;

  lcd_master_axil u_axil (
    .wb_cyc_o(cyc), .wb_stb_o(stb), .wb_we_o(we), .wb_adr_o(adr), .wb_dat_o(wdata),
    .wb_dat_i(rdata), .wb_ack_i(ack), .wb_err_i(err), .*
  );

  lcd_master u_master (
    .wb_cyc_i(cyc), .wb_stb_i(stb), .wb_we_i(we), .wb_adr_i(adr), .wb_dat_i(wdata),
    .wb_dat_o(rdata), .wb_ack_o(ack), .wb_err_o(err), .*
  );
endmodule
