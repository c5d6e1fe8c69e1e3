// One small peripheral behind each kind of bus. A write to 0 sends {RS, DB} with a pulse of Pulse
// cycles, and stalls while the last is still going. 4 reads whether one is, and 8 how many writes were
// taken. 12 is a bus error, and 16 is never answered.

module strober #(parameter Pulse = 1) (
  input clk, write, input [4:2] address, input [8:0] wdata,
  output ready, error, output [15:0] rdata, output idle,
  output lcd_e, output reg lcd_rs = 0, output reg [7:0] lcd_db = 0);
  reg [5:0] t = 0;
  reg [15:0] writes = 0;
  assign idle = t == 0;
  assign ready = address != 4 && (idle || address != 0);
  assign error = address == 3;
  assign rdata = address == 1 ? 16'(!idle) : writes;
  assign lcd_e = t >= 2 && t < 2 + Pulse;
  always @(posedge clk) begin
    if (!idle) t <= t == 49 ? 0 : t + 1;
    if (write && ready) writes <= writes + 1;
    if (write && ready && address == 0) {t, lcd_rs, lcd_db} <= {6'd1, wdata};
  end
endmodule

module classic #(parameter Pulse = 1) (
  input clk, wb_cyc_i, wb_stb_i, wb_we_i, input [4:2] wb_adr_i, input [8:0] wb_dat_i,
  output wb_ack_o, wb_err_o, output [15:0] wb_dat_o, output idle, idle_n,
  output lcd_e, lcd_rs, output [7:0] lcd_db);
  wire ready, error;
  wire request = wb_cyc_i && wb_stb_i;
  strober #(Pulse) strober(.write(request && wb_we_i), .address(wb_adr_i), .wdata(wb_dat_i), .rdata(wb_dat_o), .*);
  assign wb_ack_o = request && ready && !error;
  assign wb_err_o = request && error;
  assign idle_n = idle ? 1'b0 : 1'bz;
endmodule

module pipelined(
  input clk, i_wb_cyc, i_wb_stb, i_wb_we, input [4:2] i_wb_addr, input [8:0] i_wb_data,
  output reg o_wb_ack = 0, output reg o_wb_err = 0, output o_wb_stall, output reg [15:0] o_wb_data,
  output lcd_e, lcd_rs, output [7:0] lcd_db);
  wire ready, error, idle;
  wire [15:0] rdata;
  strober strober(.write(i_wb_stb && i_wb_we), .address(i_wb_addr), .wdata(i_wb_data), .*);
  assign o_wb_stall = !ready;
  always @(posedge clk) begin
    {o_wb_ack, o_wb_err} <= i_wb_cyc && i_wb_stb && ready ? {!error, error} : 0;
    o_wb_data <= i_wb_stb ? rdata : 16'hBAD;
  end
endmodule

module apb(
  input clk, PSEL, PENABLE, PWRITE, input [4:2] PADDR, input [8:0] PWDATA,
  output PREADY, PSLVERR, output [15:0] PRDATA,
  output lcd_e, lcd_rs, output [7:0] lcd_db);
  wire idle;
  strober strober(.write(PSEL && PENABLE && PWRITE), .address(PADDR), .wdata(PWDATA), .rdata(PRDATA),
                  .ready(PREADY), .error(PSLVERR), .*);
endmodule

// It takes an address first, and the data only later.
module axi(
  input clk, s_awvalid, s_wvalid, s_bready, s_arvalid, s_rready,
  input [4:2] s_awaddr, s_araddr, input [8:0] s_wdata,
  output s_awready, s_wready, s_arready, output reg s_bvalid = 0, output reg s_rvalid = 0,
  output reg [1:0] s_bresp, s_rresp, output reg [15:0] s_rdata,
  output lcd_e, lcd_rs, output [7:0] lcd_db);
  reg addressed = 0;
  reg [4:2] held;
  wire ready, error, idle;
  wire [15:0] rdata;
  strober strober(.write(addressed && s_wvalid), .address(addressed ? held : s_araddr), .wdata(s_wdata), .*);
  assign s_awready = !addressed;
  assign s_wready = addressed && ready;
  assign s_arready = !addressed && ready;
  always @(posedge clk) begin
    if (s_bready) s_bvalid <= 0;
    if (s_rready) s_rvalid <= 0;
    if (s_awvalid && s_awready) {addressed, held} <= {1'b1, s_awaddr};
    if (s_wvalid && s_wready) {addressed, s_bvalid, s_bresp} <= {2'b01, error, 1'b0};
    if (s_arvalid && s_arready) {s_rvalid, s_rresp, s_rdata} <= {1'b1, error, 1'b0, rdata};
  end
endmodule

module avalon(
  input clk, avs_write_n, avs_read, input [4:2] avs_address, input [8:0] avs_writedata,
  output avs_waitrequest, output reg avs_readdatavalid = 0, output reg avs_writeresponsevalid = 0,
  output reg [1:0] avs_response, output reg [15:0] avs_readdata,
  output lcd_e, lcd_rs, output [7:0] lcd_db);
  wire ready, error, idle;
  wire [15:0] rdata;
  strober strober(.write(!avs_write_n), .address(avs_address), .wdata(avs_writedata), .*);
  assign avs_waitrequest = !ready;
  always @(posedge clk) begin
    {avs_readdatavalid, avs_writeresponsevalid} <= ready ? {avs_read, !avs_write_n} : 0;
    {avs_response, avs_readdata} <= {error, 1'b0, avs_read ? rdata : 16'hBAD};
  end
endmodule

// No bus: each byte of a serial line at a tenth of the clock goes to the module.
module terminal(input clk, rx, rs, output lcd_e, lcd_rs, output [7:0] lcd_db);
  reg [6:0] t = 0;
  reg [7:0] bits;
  wire ready, error, idle;
  wire [15:0] rdata;
  strober strober(.write(t == 94 && rx), .address(3'd0), .wdata({rs, bits}), .*);
  always @(posedge clk) begin
    t <= t == 94 || (t == 0 && rx) ? 0 : t + 1;
    if (t % 10 == 4) bits <= {rx, bits[7:1]};
  end
endmodule

// The pins are plain wires from the inputs.
module wires(input clk, strobe, output lcd_e, lcd_rs, output [7:0] lcd_db);
  assign {lcd_e, lcd_rs, lcd_db} = {strobe, 9'h038};
endmodule
