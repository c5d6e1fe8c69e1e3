// Greets the world in English and Chinese on a 128x64 ST7920 with the BIG5 font, over eight data
// lines. Everything moves on a 1 us tick, which is longer than any setup, pulse or hold limit.
//
//   lcdcheck run st7920_hello.sv --lcd st7920 --clock clk_i=50MHz --reset rst_ni=0

module st7920_hello #(
  parameter int ClockHz = 50_000_000
) (
  output logic [7:0] lcd_db_o,
  output logic       lcd_rs_o,
  output logic       lcd_e_o,
  input  logic       clk_i,
  input  logic       rst_ni
);
  localparam int TickCycles = (ClockHz + 999_999) / 1_000_000;

  // A Chinese character is two bytes, and must begin in an even column.
  localparam logic [8*14-1:0] English = "Hello, world! ";
  localparam logic [8*10-1:0] Chinese = 80'hA741_A66E_A141_A540_ACC9;  // 你好，世界

  logic [15:0] divider_q;
  logic [15:0] micros_q;  // since the last byte
  logic [4:0]  step_q;

  // Each step waits, then sends a byte: {microseconds, RS, DB}.
  logic [24:0] step;

  always_comb begin
    case (step_q)
      0:       step = {16'd40_000, 1'b0, 8'h30};  // power-on, then function set
      1:       step = {16'd100,    1'b0, 8'h30};  // function set again
      2:       step = {16'd37,     1'b0, 8'h0C};  // display on
      3:       step = {16'd100,    1'b0, 8'h01};  // clear
      4:       step = {16'd10_000, 1'b0, 8'h06};  // the cursor moves right
      19:      step = {16'd72,     1'b0, 8'h90};  // to the second row
      default: step = {16'd72,     1'b1, step_q < 19 ? English[8*(18-step_q)+:8]
                                                     : Chinese[8*(29-step_q)+:8]};
    endcase
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {divider_q, micros_q, step_q} <= '0;
      {lcd_db_o, lcd_rs_o, lcd_e_o} <= '0;
    end else if (divider_q != 16'(TickCycles - 1)) begin
      divider_q <= divider_q + 1;
    end else if (step_q != 30) begin
      divider_q <= '0;
      micros_q  <= micros_q + 1;
      if (micros_q == 0) {lcd_rs_o, lcd_db_o} <= step[8:0];
      if (micros_q == step[24:9]) lcd_e_o <= 1'b1;
      if (lcd_e_o) begin
        lcd_e_o  <= 1'b0;
        micros_q <= '0;
        step_q   <= step_q + 1;
      end
    end
  end
endmodule
