// An HD44780 master with the two faults that are most often found in real ones. It may well work
// on the bench. hd44780_hello.sv shows the cure for both.
//
//   lcdcheck run hd44780_faulty.sv --lcd hd44780 --clock clk_i=50MHz --reset rst_ni=0

module hd44780_faulty #(
  parameter int ClockHz = 50_000_000
) (
  input  logic       clk_i,
  input  logic       rst_ni,
  output logic       lcd_e_o,
  output logic       lcd_rs_o,
  output logic [7:0] lcd_db_o
);
  localparam int Slot = ClockHz / 200;  // a byte every 5 ms

  // Fault: a count that suited a slower clock. At 50 MHz it makes 360 ns, and PWEH is 450 ns.
  localparam int EnableCycles = 18;

  localparam logic [8*8-1:0]  StartUp = 64'h30_30_30_38_08_01_06_0C;
  localparam logic [8*21-1:0] Script  = {StartUp, "Hello, world!"};

  logic [31:0] count_q;
  logic [4:0]  left_q;  // slots to go; the first three only wait for power-on

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      count_q <= '0;
      left_q  <= 24;
      {lcd_e_o, lcd_rs_o, lcd_db_o} <= '0;
    end else if (count_q == Slot) begin
      count_q <= '0;
      left_q  <= left_q - 1;
    end else if (left_q != 0) begin
      count_q <= count_q + 1;
      if (count_q == 0 && left_q <= 21) begin
        // Fault: RS changes on the clock edge that raises E, which leaves no setup time (tAS).
        lcd_e_o  <= 1'b1;
        lcd_rs_o <= left_q <= 13;
        lcd_db_o <= Script[8*left_q-1-:8];
      end
      if (count_q == EnableCycles) lcd_e_o <= 1'b0;
    end
  end
endmodule
