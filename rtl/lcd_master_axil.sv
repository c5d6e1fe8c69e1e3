// Puts lcd_master on an AXI4-Lite bus that shares its clock and reset. It takes one access at a time,
// and READY comes only once the master has answered, so address and data need no register here.

`default_nettype none

module lcd_master_axil (
  input  wire logic        clk_i,
  input  wire logic        rst_ni,

  input  wire logic        awvalid_i,
  output      logic        awready_o,
  input  wire logic [6:2]  awaddr_i,
  input  wire logic        wvalid_i,
  output      logic        wready_o,
  input  wire logic [31:0] wdata_i,
  output      logic        bvalid_o,
  input  wire logic        bready_i,
  output      logic [1:0]  bresp_o,
  input  wire logic        arvalid_i,
  output      logic        arready_o,
  input  wire logic [6:2]  araddr_i,
  output      logic        rvalid_o,
  input  wire logic        rready_i,
  output      logic [31:0] rdata_o,
  output      logic [1:0]  rresp_o,

  output      logic        wb_cyc_o,
  output      logic        wb_stb_o,
  output      logic        wb_we_o,
  output      logic [6:2]  wb_adr_o,
  output      logic [31:0] wb_dat_o,
  input  wire logic [31:0] wb_dat_i,
  input  wire logic        wb_ack_i,
  input  wire logic        wb_err_i
);
  typedef enum logic [1:0] {StIdle, StAccess, StAccept, StRespond} state_e;

  state_e state_q;
  logic   write_q, error_q;
  logic   write_waits;

  assign write_waits = awvalid_i && wvalid_i;

  assign wb_cyc_o = state_q == StAccess;
  assign wb_stb_o = wb_cyc_o;
  assign wb_we_o  = write_q;
  assign wb_adr_o = write_q ? awaddr_i : araddr_i;
  assign wb_dat_o = wdata_i;

  assign awready_o = state_q == StAccept && write_q;
  assign wready_o  = awready_o;
  assign arready_o = state_q == StAccept && !write_q;
  assign bvalid_o  = state_q == StRespond && write_q;
  assign rvalid_o  = state_q == StRespond && !write_q;
  assign bresp_o   = {error_q, 1'b0};  // SLVERR or OKAY
  assign rresp_o   = bresp_o;

  always_ff @(posedge clk_i or negedge rst_ni) begin : serve
    if (!rst_ni) begin
      state_q <= StIdle;
      {write_q, error_q, rdata_o} <= '0;
    end else begin
      case (state_q)
        StIdle: if (write_waits || arvalid_i) begin
          // When both wait, they take turns.
          write_q <= write_waits && !(arvalid_i && write_q);
          state_q <= StAccess;
        end
        StAccess: if (wb_ack_i || wb_err_i) begin
          error_q <= wb_err_i;
          rdata_o <= wb_dat_i;
          state_q <= StAccept;
        end
        StAccept: state_q <= StRespond;
        default: if (write_q ? bready_i : rready_i) state_q <= StIdle;
      endcase
    end
  end
endmodule

`default_nettype wire
