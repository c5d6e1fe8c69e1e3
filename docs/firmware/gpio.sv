// An APB output port with a character module on its pins. All of the timing is the firmware's.

module gpio (
  input  logic       pclk, presetn,
  input  logic       psel, penable, pwrite,
  input  logic [9:0] pwdata,
  output logic       lcd_e, lcd_rs,
  output logic [7:0] lcd_db
);
  always_ff @(posedge pclk or negedge presetn) begin
    if (!presetn) {lcd_e, lcd_rs, lcd_db} <= '0;
    else if (psel && penable && pwrite) {lcd_e, lcd_rs, lcd_db} <= pwdata;
  end
endmodule
