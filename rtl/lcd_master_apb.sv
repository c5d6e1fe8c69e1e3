// Puts lcd_master on an APB3 or APB4 bus that shares its clock. An APB access phase is a Wishbone
// classic cycle under other names, so there is no state.

`default_nettype none

module lcd_master_apb (
  input  wire logic        psel_i,
  input  wire logic        penable_i,
  input  wire logic        pwrite_i,
  input  wire logic [6:2]  paddr_i,
  input  wire logic [31:0] pwdata_i,
  output      logic [31:0] prdata_o,
  output      logic        pready_o,
  output      logic        pslverr_o,

  output      logic        wb_cyc_o,
  output      logic        wb_stb_o,
  output      logic        wb_we_o,
  output      logic [6:2]  wb_adr_o,
  output      logic [31:0] wb_dat_o,
  input  wire logic [31:0] wb_dat_i,
  input  wire logic        wb_ack_i,
  input  wire logic        wb_err_i
);
  assign wb_cyc_o  = psel_i;
  assign wb_stb_o  = psel_i && penable_i;
  assign wb_we_o   = pwrite_i;
  assign wb_adr_o  = paddr_i;
  assign wb_dat_o  = pwdata_i;
  assign prdata_o  = wb_dat_i;
  assign pready_o  = wb_ack_i || wb_err_i;
  assign pslverr_o = wb_err_i;
endmodule

`default_nettype wire
