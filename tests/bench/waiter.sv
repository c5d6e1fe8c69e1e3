// A master that never reads: it writes a byte to an HD44780 in every 2 ms of a 50 MHz clock, and
// counts the time in between in one of four ways.

module waiter #(
  parameter int Way = 0
) (
  input  logic       clk_i,
  output logic       lcd_e_o,
  output logic       lcd_rs_o,
  output logic [7:0] lcd_db_o
);
  timeunit 1ns;
  timeprecision 1ps;

  logic       advance;
  logic       strobe;
  logic [5:0] step_q = '0;
  logic       e_q = 1'b0;

  if (Way == 0) begin : gen_to_a_limit
    logic [16:0] count_q = '0;
    always_ff @(posedge clk_i) count_q <= advance ? '0 : count_q + 1;
    assign advance = count_q >= 99_999;
    assign strobe  = count_q >= 10 && count_q < 40;
  end else if (Way == 1) begin : gen_in_microseconds
    logic [5:0]  cycles_q = '0;
    logic [10:0] left_q = '0;
    always_ff @(posedge clk_i) begin
      cycles_q <= cycles_q == 49 ? '0 : cycles_q + 1;
      if (cycles_q == 49) left_q <= advance ? 11'd1999 : left_q - 1;
    end
    assign advance = cycles_q == 49 && left_q == 0;
    assign strobe  = left_q == 1998;
  end else if (Way == 2) begin : gen_on_a_divided_clock
    logic [7:0] cycles_q = '0;
    logic       slow_q = 1'b0;
    logic [7:0] ticks_q = '0;
    always_ff @(posedge clk_i) begin
      cycles_q <= cycles_q == 249 ? '0 : cycles_q + 1;
      if (cycles_q == 249) slow_q <= !slow_q;
    end
    always_ff @(posedge slow_q) ticks_q <= ticks_q == 199 ? '0 : ticks_q + 1;
    assign advance = ticks_q == 0 && slow_q && cycles_q == 0;
    assign strobe  = ticks_q == 2;
  end else begin : gen_with_a_shift_register
    // x^17 + x^14 + 1, which is no count at all. It comes round in 2.6 ms.
    logic [16:0] state_q = 17'd1;
    logic        strobe_q = 1'b0;
    always_ff @(posedge clk_i) begin
      state_q <= {state_q[15:0], state_q[16] ^ state_q[13]};
      if (state_q == 17'h1FFFF || advance) strobe_q <= !advance;
    end
    assign advance = state_q == 17'd1;
    assign strobe  = strobe_q && state_q != 17'd1;
  end

  logic [8:0] word_q = '0;
  logic [3:0] settling_q = '0;

  always_ff @(posedge clk_i) begin
    e_q        <= strobe && step_q >= 16;
    settling_q <= {settling_q[2:0], advance};
    if (advance) step_q <= step_q == 39 ? 6'd23 : step_q + 1;
    if (settling_q[3]) begin
      case (step_q)
        20:      word_q <= 9'h00C;
        21:      word_q <= 9'h001;
        22:      word_q <= 9'h006;
        23:      word_q <= 9'h080;
        default: word_q <= step_q < 20 ? 9'h038 : 9'h129 + 9'(step_q);
      endcase
    end
  end

  assign lcd_e_o = e_q;
  assign {lcd_rs_o, lcd_db_o} = word_q;
endmodule
