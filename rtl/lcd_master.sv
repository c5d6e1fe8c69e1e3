// A processor's port to an LCD module: Wishbone B4 on one side, and on the other a 6800 bus of
// eight or four bits, an 8080 bus or the ST7920's serial bus. docs/master.md is the manual.
//
//   Wishbone -> registers -> pacer -> framer -> strobe -> pins

`default_nettype none

module lcd_master #(
  parameter int unsigned ClockHz      = 50_000_000,
  // The timing registers' values after reset. These suit every built-in profile.
  parameter int unsigned SetupNs      = 140,
  parameter int unsigned WritePulseNs = 450,
  parameter int unsigned WriteHoldNs  = 40,
  parameter int unsigned ReadPulseNs  = 450,
  parameter int unsigned ReadHoldNs   = 50,
  parameter int unsigned CycleNs      = 1800,
  parameter int unsigned WaitNs       = 80_000,
  parameter int unsigned TimeoutNs    = 10_000_000,
  // The levels of lcd_cs_o that select nothing, from reset until CONFIG is written.
  parameter logic [2:0]  CsIdle       = 3'b000
) (
  input  wire logic        clk_i,
  input  wire logic        rst_ni,

  input  wire logic        wb_cyc_i,
  input  wire logic        wb_stb_i,
  input  wire logic        wb_we_i,
  input  wire logic [6:2]  wb_adr_i,
  input  wire logic [31:0] wb_dat_i,
  output      logic [31:0] wb_dat_o,
  output      logic        wb_ack_o,
  output      logic        wb_err_o,
  output      logic        irq_o,

  output      logic        lcd_rst_no,
  output      logic [2:0]  lcd_cs_o,
  output      logic        lcd_rs_o,
  output      logic        lcd_rw_o,
  output      logic        lcd_e_o,
  output      logic        lcd_rd_no,
  output      logic        lcd_wr_no,
  output      logic [7:0]  lcd_db_o,
  output      logic        lcd_db_oe_o,
  input  wire logic [7:0]  lcd_db_i
);
  localparam int unsigned PhaseBits = lcd_master_pkg::PhaseBits;
  localparam int unsigned TimerBits = lcd_master_pkg::TimerBits;

  // The fewest cycles that last `ns`.
  function automatic logic [63:0] cycles(input logic [31:0] ns);
    cycles = (64'(ns) * 64'(ClockHz) + 64'd999_999_999) / 64'd1_000_000_000;
  endfunction

  localparam logic [63:0] Setup      = cycles(SetupNs);
  localparam logic [63:0] WritePulse = cycles(WritePulseNs);
  localparam logic [63:0] WriteHold  = cycles(WriteHoldNs);
  localparam logic [63:0] ReadPulse  = cycles(ReadPulseNs);
  localparam logic [63:0] ReadHold   = cycles(ReadHoldNs);
  localparam logic [63:0] Cycle      = cycles(CycleNs);
  localparam logic [63:0] Wait       = cycles(WaitNs);
  localparam logic [63:0] Timeout    = cycles(TimeoutNs);

  if ((Setup | WritePulse | WriteHold | ReadPulse | ReadHold | Cycle) >> PhaseBits != 0)
  begin : gen_phase_too_long
    $error("lcd_master: a setup, pulse, hold or cycle parameter is over 4095 cycles of ClockHz");
  end
  if ((Wait | Timeout) >> TimerBits != 0) begin : gen_timer_too_long
    $error("lcd_master: WaitNs or TimeoutNs is over 16777215 cycles of ClockHz");
  end

  lcd_master_pkg::config_t bus_config;
  lcd_master_pkg::timing_t timing;
  lcd_master_pkg::pacing_t pacing;
  lcd_master_pkg::access_t request, access;
  lcd_master_pkg::strobe_t strobe;

  logic       host_request, ack, err, start, delay, done, gave_up, pacer_idle;
  logic       valid, access_taken, access_ended, strobe_ready, strobe_ended, strobe_idle;
  logic [7:0] sample, answer;

  // No register is wider than 24 bits.
  logic [7:0] unused_wdata;
  assign unused_wdata    = wb_dat_i[31:24];
  assign wb_dat_o[31:24] = '0;

  // Wishbone wants no answer once the host has withdrawn its request.
  assign host_request = wb_cyc_i && wb_stb_i;
  assign wb_ack_o     = ack && host_request;
  assign wb_err_o     = err && host_request;

  lcd_master_registers #(
    .CsIdle (CsIdle),
    .Timing ({Setup[PhaseBits-1:0], WritePulse[PhaseBits-1:0], WriteHold[PhaseBits-1:0],
              ReadPulse[PhaseBits-1:0], ReadHold[PhaseBits-1:0], Cycle[PhaseBits-1:0]}),
    .Wait   (Wait[TimerBits-1:0]),
    .Timeout(Timeout[TimerBits-1:0])
  ) u_registers (
    .clk_i,
    .rst_ni,
    .request_i(host_request),
    .write_i  (wb_we_i),
    .address_i(wb_adr_i),
    .wdata_i  (wb_dat_i[23:0]),
    .rdata_o  (wb_dat_o[23:0]),
    .ack_o    (ack),
    .err_o    (err),
    .irq_o,
    .config_o (bus_config),
    .timing_o (timing),
    .pacing_o (pacing),
    .lcd_rst_no,
    .ready_i  (pacer_idle && strobe_idle),
    .start_o  (start),
    .access_o (request),
    .delay_o  (delay),
    .done_i   (done),
    .gave_up_i(gave_up),
    .answer_i (answer)
  );

  lcd_master_pacer u_pacer (
    .clk_i,
    .rst_ni,
    .pacing_i      (pacing),
    .can_read_i    (bus_config.mode != lcd_master_pkg::ModeSerial),
    .cs_coded_i    (bus_config.cs_coded),
    .idle_o        (pacer_idle),
    .start_i       (start),
    .request_i     (request),
    .delay_i       (delay),
    .delay_cycles_i(wb_dat_i[TimerBits-1:0]),
    .done_o        (done),
    .gave_up_o     (gave_up),
    .valid_o       (valid),
    .access_o      (access),
    .taken_i       (access_taken),
    .ended_i       (access_ended),
    .answer_i      (answer)
  );

  lcd_master_framer u_framer (
    .clk_i,
    .rst_ni,
    .mode_i        (bus_config.mode),
    .command_high_i(bus_config.command_high),
    .access_i      (access),
    .taken_o       (access_taken),
    .answer_o      (answer),
    .strobe_o      (strobe),
    .strobe_taken_i(valid && strobe_ready),
    .strobe_ended_i(strobe_ended),
    .sample_i      (sample)
  );

  lcd_master_strobe #(
    .CsIdle(CsIdle)
  ) u_strobe (
    .clk_i,
    .rst_ni,
    .mode_8080_i (bus_config.mode == lcd_master_pkg::Mode8080),
    .cs_idle_i   (bus_config.cs_idle),
    .timing_i    (timing),
    .valid_i     (valid),
    .ready_o     (strobe_ready),
    .strobe_i    (strobe),
    .idle_o      (strobe_idle),
    .ended_o     (strobe_ended),
    .ended_byte_o(access_ended),
    .sample_o    (sample),
    .lcd_e_o,
    .lcd_rd_no,
    .lcd_wr_no,
    .lcd_rs_o,
    .lcd_rw_o,
    .lcd_cs_o,
    .lcd_db_o,
    .lcd_db_oe_o,
    .lcd_db_i
  );

`ifdef LCD_MASTER_ASSERTIONS
  lcd_master_assertions #(
    .PhaseBits(PhaseBits)
  ) u_assertions (
    .clk_i,
    .rst_ni,
    .setup_i      (timing.setup),
    .write_pulse_i(timing.write_pulse),
    .write_hold_i (timing.write_hold),
    .read_pulse_i (timing.read_pulse),
    .read_hold_i  (timing.read_hold),
    .cycle_i      (timing.cycle),
    .strobes_i    ({lcd_e_o, !lcd_rd_no, !lcd_wr_no}),
    .read_i       (lcd_rw_o && bus_config.mode != lcd_master_pkg::ModeSerial),
    .drives_i     (lcd_db_oe_o),
    .levels_i     ({lcd_rs_o, lcd_rw_o, lcd_cs_o, lcd_db_oe_o, lcd_db_o})
  );
`endif
endmodule

`default_nettype wire
