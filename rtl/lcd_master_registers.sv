// The registers, on a Wishbone B4 classic port. Whatever would disturb an access that is under way
// is stalled until the master is ready. docs/master.md has the map.

`default_nettype none

module lcd_master_registers #(
  parameter logic [2:0]                             CsIdle  = '0,
  parameter logic [6*lcd_master_pkg::PhaseBits-1:0] Timing  = '0,  // a timing_t
  parameter logic [lcd_master_pkg::TimerBits-1:0]   Wait    = '0,
  parameter logic [lcd_master_pkg::TimerBits-1:0]   Timeout = '0
) (
  input  wire logic                    clk_i,
  input  wire logic                    rst_ni,

  input  wire logic                    request_i,  // CYC and STB
  input  wire logic                    write_i,
  input  wire logic [4:0]              address_i,
  input  wire logic [23:0]             wdata_i,
  output      logic [23:0]             rdata_o,
  output      logic                    ack_o,
  output      logic                    err_o,
  output      logic                    irq_o,

  output      lcd_master_pkg::config_t config_o,
  output      lcd_master_pkg::timing_t timing_o,
  output      lcd_master_pkg::pacing_t pacing_o,
  output      logic                    lcd_rst_no,

  input  wire logic                    ready_i,
  output      logic                    start_o,
  output      lcd_master_pkg::access_t access_o,
  output      logic                    delay_o,
  input  wire logic                    done_i,
  input  wire logic                    gave_up_i,
  input  wire logic [7:0]              answer_i
);
  localparam int unsigned PhaseBits = lcd_master_pkg::PhaseBits;

  // Word addresses.
  localparam logic [4:0] RegCommand    = 5'h00;
  localparam logic [4:0] RegData       = 5'h01;
  localparam logic [4:0] RegStatus     = 5'h02;
  localparam logic [4:0] RegIrqEnable  = 5'h03;
  localparam logic [4:0] RegConfig     = 5'h04;
  localparam logic [4:0] RegSelect     = 5'h05;
  localparam logic [4:0] RegReset      = 5'h06;
  localparam logic [4:0] RegDelay      = 5'h07;
  localparam logic [4:0] RegPoll       = 5'h08;
  localparam logic [4:0] RegTimeout    = 5'h09;
  localparam logic [4:0] RegWait       = 5'h0A;
  localparam logic [4:0] RegSetup      = 5'h0B;
  localparam logic [4:0] RegWritePulse = 5'h0C;
  localparam logic [4:0] RegWriteHold  = 5'h0D;
  localparam logic [4:0] RegReadPulse  = 5'h0E;
  localparam logic [4:0] RegReadHold   = 5'h0F;
  localparam logic [4:0] RegCycle      = 5'h10;

  logic [2:0]  select_q;
  logic [1:0]  status, irq_enable_q;
  logic        timed_out_q;
  logic        reading_q;  // the host is waiting for the module's answer
  logic [23:0] contents;

  logic to_module, must_wait, served, refused, store;

  assign to_module = address_i == RegCommand || address_i == RegData;
  assign must_wait = to_module || (write_i && address_i >= RegConfig && address_i <= RegCycle);
  assign served    = request_i && !ack_o && !err_o && !reading_q && (ready_i || !must_wait);
  // After a time-out nothing more is sent, so the host cannot overlook the byte that was not.
  assign refused   = address_i > RegCycle || (to_module && timed_out_q) ||
                     (to_module && !write_i && config_o.mode == lcd_master_pkg::ModeSerial);
  assign store     = served && write_i;
  assign status    = {timed_out_q, ready_i};

  assign start_o  = served && to_module && !refused;
  assign access_o = {!write_i, address_i == RegData, select_q, wdata_i[7:0]};
  assign delay_o  = store && address_i == RegDelay;

  always_comb begin : read_register
    case (address_i)
      RegStatus:     contents = 24'(status);
      RegIrqEnable:  contents = 24'(irq_enable_q);
      RegConfig:     contents = 24'(config_o);
      RegSelect:     contents = 24'(select_q);
      RegReset:      contents = {23'b0, !lcd_rst_no};
      RegPoll:       contents = {8'b0, pacing_o.poll_value, pacing_o.poll_mask};
      RegTimeout:    contents = pacing_o.timeout;
      RegWait:       contents = pacing_o.wait_cycles;
      RegSetup:      contents = 24'(timing_o.setup);
      RegWritePulse: contents = 24'(timing_o.write_pulse);
      RegWriteHold:  contents = 24'(timing_o.write_hold);
      RegReadPulse:  contents = 24'(timing_o.read_pulse);
      RegReadHold:   contents = 24'(timing_o.read_hold);
      RegCycle:      contents = 24'(timing_o.cycle);
      default:       contents = '0;
    endcase
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin : write_register
    if (!rst_ni) begin
      irq_enable_q <= '0;
      config_o     <= {CsIdle, 2'b00, lcd_master_pkg::Mode6800};
      select_q     <= 3'b001;
      lcd_rst_no   <= 1'b0;
      pacing_o     <= {16'b0, Timeout, Wait};
      timing_o     <= Timing;
    end else if (store) begin
      case (address_i)
        RegIrqEnable:  irq_enable_q <= wdata_i[1:0];
        RegConfig:     config_o <= wdata_i[6:0];
        RegSelect:     select_q <= wdata_i[2:0];
        RegReset:      lcd_rst_no <= !wdata_i[0];
        RegPoll:       {pacing_o.poll_value, pacing_o.poll_mask} <= wdata_i[15:0];
        RegTimeout:    pacing_o.timeout <= wdata_i;
        RegWait:       pacing_o.wait_cycles <= wdata_i;
        RegSetup:      timing_o.setup <= wdata_i[PhaseBits-1:0];
        RegWritePulse: timing_o.write_pulse <= wdata_i[PhaseBits-1:0];
        RegWriteHold:  timing_o.write_hold <= wdata_i[PhaseBits-1:0];
        RegReadPulse:  timing_o.read_pulse <= wdata_i[PhaseBits-1:0];
        RegReadHold:   timing_o.read_hold <= wdata_i[PhaseBits-1:0];
        RegCycle:      timing_o.cycle <= wdata_i[PhaseBits-1:0];
        default: ;
      endcase
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin : respond
    if (!rst_ni) begin
      {reading_q, ack_o, err_o, rdata_o} <= '0;
    end else if (reading_q) begin
      // A host that abandons its read gets no answer, now or in place of a later one.
      reading_q <= request_i && !done_i && !gave_up_i;
      ack_o     <= request_i && done_i;
      err_o     <= request_i && gave_up_i;
      rdata_o   <= 24'(answer_i);
    end else begin
      reading_q <= start_o && !write_i;
      ack_o     <= served && !refused && (write_i || !to_module);
      err_o     <= served && refused;
      rdata_o   <= contents;
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin : raise_flags
    if (!rst_ni) begin
      {timed_out_q, irq_o} <= '0;
    end else begin
      if (gave_up_i) timed_out_q <= 1'b1;
      else if (store && address_i == RegStatus && wdata_i[1]) timed_out_q <= 1'b0;
      irq_o <= (status & irq_enable_q) != '0;
    end
  end
endmodule

`default_nettype wire
