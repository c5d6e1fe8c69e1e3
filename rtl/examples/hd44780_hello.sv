// Greets the world on a 16x2 HD44780, over eight data lines. It never reads the busy flag: one
// timer counts out each of the sheet's limits, converted to clock cycles.
//
//   lcdcheck run hd44780_hello.sv --lcd hd44780 --clock clk_i=50MHz --reset rst_ni=0

module hd44780_hello #(
  parameter int ClockHz = 50_000_000
) (
  input  logic       clk_i,
  input  logic       rst_ni,
  output logic       lcd_e_o,
  output logic       lcd_rs_o,
  output logic       lcd_rw_o,
  output logic [7:0] lcd_db_o
);
  // The fewest cycles that last `ns`.
  function automatic logic [31:0] cycles(input logic [63:0] ns);
    cycles = 32'((ns * ClockHz + 999_999_999) / 1_000_000_000);
  endfunction

  localparam logic [8*32-1:0] Text = {"Hello, world!   ", "HD44780 on time "};
  localparam logic [5:0] Steps = 41;

  typedef enum logic [1:0] {StWait, StSetup, StStrobe} state_e;

  state_e      state_q;
  logic [31:0] timer_q;
  logic [5:0]  step_q;

  // What each step sends, and how long the module then needs.
  logic        rs;
  logic [7:0]  db;
  logic [31:0] pause;
  logic [4:0]  letter;

  assign letter = 5'(step_q - (step_q < 24 ? 6'd8 : 6'd9));

  always_comb begin
    rs    = 1'b0;
    pause = cycles(40_000);
    case (step_q)
      0:  begin db = 8'h30; pause = cycles(4_100_000); end  // function set, three times,
      1:  begin db = 8'h30; pause = cycles(100_000);   end  // reaches 8-bit mode from any state
      2:  db = 8'h30;
      3:  db = 8'h38;                                       // two lines
      4:  db = 8'h08;                                       // display off
      5:  begin db = 8'h01; pause = cycles(1_640_000); end  // clear
      6:  db = 8'h06;                                       // the cursor moves right
      7:  db = 8'h0C;                                       // display on
      24: db = 8'hC0;                                       // to the second line
      default: begin
        rs = 1'b1;
        db = Text[8*(31-letter)+:8];
      end
    endcase
  end

  assign lcd_rw_o = 1'b0;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q  <= StWait;
      timer_q  <= cycles(15_000_000);  // from power-on
      step_q   <= '0;
      lcd_e_o  <= 1'b0;
      lcd_rs_o <= 1'b0;
      lcd_db_o <= '0;
    end else if (timer_q > 1) begin
      timer_q <= timer_q - 1;
    end else if (state_q == StSetup) begin
      lcd_e_o <= 1'b1;
      timer_q <= cycles(450);  // PWEH
      state_q <= StStrobe;
    end else if (state_q == StStrobe) begin
      lcd_e_o <= 1'b0;
      timer_q <= pause;  // covers tAH, tH and tCYCE too
      step_q  <= step_q + 1;
      state_q <= StWait;
    end else if (step_q != Steps) begin
      lcd_rs_o <= rs;
      lcd_db_o <= db;
      timer_q  <= cycles(100);  // tAS
      state_q  <= StSetup;
    end
  end
endmodule
