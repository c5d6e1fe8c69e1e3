// The most that a master can ask of the checker: a T6963C polled without pause, with a strobe in
// every 16 cycles of a 50 MHz clock. Whenever the chip is ready, it is told to set a bit.

module poller (
  input  logic       clk_i,
  input  logic [7:0] lcd_db_i,
  output logic [7:0] lcd_db_o,
  output logic       lcd_db_oe_o,
  output logic       lcd_cd_o,
  output logic       lcd_wr_no,
  output logic       lcd_rd_no
);
  timeunit 1ns;
  timeprecision 1ps;

  logic [3:0] phase_q = '0;
  logic [2:0] bit_q = '0;
  logic       ready_q = 1'b0;
  logic       writing_q = 1'b0;
  logic       strobe_q = 1'b0;

  always_ff @(posedge clk_i) begin
    phase_q <= phase_q + 1;
    if (phase_q == 0) writing_q <= ready_q;
    if (phase_q == 1) strobe_q <= 1'b1;
    if (phase_q == 10) begin
      strobe_q <= 1'b0;
      ready_q  <= !writing_q && (lcd_db_i & 8'h03) == 8'h03;
    end
    if (phase_q == 15 && writing_q) bit_q <= bit_q + 1;
  end

  assign lcd_db_o    = {5'b11111, bit_q};
  assign lcd_db_oe_o = writing_q;
  assign lcd_cd_o    = 1'b1;
  assign lcd_wr_no   = !(strobe_q && writing_q);
  assign lcd_rd_no   = !(strobe_q && !writing_q);
endmodule
