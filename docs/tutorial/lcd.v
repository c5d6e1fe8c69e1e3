// Writes two rows to an HD44780 over eight data lines. It has the faults that docs/tutorial.md
// mends, so do not copy it into a design as it is.
module lcd (
  input            clk,  // 50 MHz, so a cycle is 20 ns
  input            rst_n,
  output reg       lcd_e,
  output reg       lcd_rs,
  output reg [7:0] lcd_db
);
  // Times, in cycles of clk.
  localparam POWER_ON_WAIT = 50_000;
  localparam E_RISES = 0;
  localparam E_FALLS = 10;
  localparam SHORT_WAIT = 3_000;
  localparam LONG_WAIT = 250_000;

  localparam [8*5-1:0] TEXT = "Hello", MORE_TEXT = "world";
  localparam STEPS = 19;

  reg [4:0]  step;
  reg [21:0] count;
  reg        powered;

  // The byte of this step, and how many cycles the step lasts.
  reg        is_text;
  reg [7:0]  code;
  reg [21:0] length;
  always @* begin
    is_text = 0;
    length = SHORT_WAIT;
    case (step)
      0, 1, 2: begin code = 8'h30; length = LONG_WAIT; end  // wake up
      3:       code = 8'h30;  // function set
      4:       code = 8'h08;  // display off
      5:       code = 8'h01;  // clear
      6:       code = 8'h06;  // move right after each character
      7:       code = 8'h0C;  // display on
      13:      code = 8'hC0;  // go to the second row
      default: begin
        is_text = 1;
        code = step < 13 ? TEXT[8*(12-step)+:8] : MORE_TEXT[8*(18-step)+:8];
      end
    endcase
  end

  always @(posedge clk) begin
    if (!rst_n) begin
      {step, count, powered} <= 0;
      {lcd_e, lcd_rs, lcd_db} <= 0;
    end else if (!powered) begin
      count <= count + 1;
      if (count == POWER_ON_WAIT) {powered, count} <= {1'b1, 22'd0};
    end else if (step < STEPS) begin
      count <= count + 1;
      if (count == 0) {lcd_rs, lcd_db} <= {is_text, code};
      if (count == E_RISES) lcd_e <= 1;
      if (count == E_FALLS) lcd_e <= 0;
      if (count == length) {step, count} <= {step + 5'd1, 22'd0};
    end
  end
endmodule
