// A typical small master: it starts an HD44780 and rewrites its text for ever, one byte in 41 us
// of a 50 MHz clock. With Pulse below 23, every transfer is a violation.

module refresher #(
  parameter int Pulse = 25
) (
  input  logic       clk_i,
  output logic       lcd_e_o,
  output logic       lcd_rs_o,
  output logic [7:0] lcd_db_o
);
  timeunit 1ns;
  timeprecision 1ps;

  logic [19:0] timer_q = '0;
  logic [4:0]  step_q = '0;
  logic        e_q = 1'b0;
  logic [8:0]  word_q = '0;
  logic [8:0]  word;
  logic [19:0] slot;

  always_comb begin
    case (step_q)
      1, 2, 3, 4: word = 9'h038;
      5:          word = 9'h008;
      6:          word = 9'h001;
      7:          word = 9'h006;
      8:          word = 9'h00C;
      9:          word = 9'h080;
      default:    word = 9'h137 + 9'(step_q);
    endcase
  end

  assign slot = step_q == 0 ? 20'd800_000 : step_q <= 6 ? 20'd250_000 : 20'd2048;

  always_ff @(posedge clk_i) begin
    timer_q <= timer_q + 1;
    if (timer_q == 0) word_q <= word;
    if (timer_q == 8) e_q <= step_q != 0;
    if (timer_q == 20'(8 + Pulse)) e_q <= 1'b0;
    if (timer_q == slot - 1) begin
      timer_q <= '0;
      step_q  <= step_q == 25 ? 5'd9 : step_q + 1;
    end
  end

  assign lcd_e_o = e_q;
  assign {lcd_rs_o, lcd_db_o} = word_q;
endmodule
