// Draws a banner across both halves of a 128x64 KS0108. One long counter is the whole state
// machine: its low bits shape the strobe, and its high bits say which byte is next.
//
//   lcdcheck run ks0108_hello.sv --lcd ks0108 --clock clk_i=50MHz --reset rst_ni=0

module ks0108_hello #(
  parameter int ClockHz = 50_000_000
) (
  input  logic       clk_i,
  input  logic       rst_ni,
  output logic       lcd_rst_no,
  output logic       lcd_cs1_o,
  output logic       lcd_cs2_o,
  output logic       lcd_rs_o,
  output logic       lcd_e_o,
  output logic [7:0] lcd_db_o
);
  // A byte takes four phases of 3 us, because a chip may stay busy for 12 us.
  localparam int PhaseCycles = (3 * ClockHz + 999_999) / 1_000_000;

  // A bit is four dots wide and one page high.
  localparam logic [8*32-1:0] Banner = {
    32'b11111111111111111111111111111111,
    32'b00000000000000000000000000000000,
    32'b00100101111010000100000110001000,
    32'b00100101000010000100001001001000,
    32'b00111101110010000100001001001000,
    32'b00100101000010000100001001000000,
    32'b00100101111011110111100110001000,
    32'b00000000000000000000000000000000
  };

  // Each half of each page takes 128 slots: 60 idle ones, four instructions, then 64 columns.
  logic [15:0] prescaler_q;
  logic [13:0] position_q;
  logic        done, right, is_column;
  logic [2:0]  page;
  logic [5:0]  slot;
  logic [1:0]  phase;
  logic [7:0]  value;

  assign {done, page, right, is_column, slot, phase} = position_q;

  always_comb begin
    if (is_column) value = {8{Banner[~{page, right, slot[5:2]}]}};
    else if (slot == 60) value = 8'h3F;            // display on
    else if (slot == 61) value = 8'hC0;            // start line 0
    else if (slot == 62) value = {5'h17, page};    // set page
    else value = 8'h40;                            // set column 0
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {prescaler_q, position_q} <= '0;
      {lcd_rst_no, lcd_cs1_o, lcd_cs2_o, lcd_rs_o, lcd_e_o, lcd_db_o} <= '0;
    end else if (prescaler_q != 16'(PhaseCycles - 1)) begin
      prescaler_q <= prescaler_q + 1;
    end else if (!done) begin
      prescaler_q <= '0;
      position_q  <= position_q + 1;
      lcd_rst_no  <= 1'b1;
      lcd_e_o     <= phase == 1 && (is_column || slot >= 60);
      if (phase == 0) begin
        {lcd_cs1_o, lcd_cs2_o} <= {!right, right};
        {lcd_rs_o, lcd_db_o}   <= {is_column, value};
      end
    end
  end
endmodule
