// Cuts a byte into strobes, and puts a byte that was read together again. A byte is one strobe on
// eight wires, two on four, and 24 on the ST7920's serial bus.

`default_nettype none

module lcd_master_framer (
  input  wire logic                    clk_i,
  input  wire logic                    rst_ni,

  input  wire logic [1:0]              mode_i,
  input  wire logic                    command_high_i,

  // The access must stay as it is until it has been taken, which is with its last strobe.
  input  wire lcd_master_pkg::access_t access_i,
  output      logic                    taken_o,
  output      logic [7:0]              answer_o,  // valid when the last strobe has ended

  output      lcd_master_pkg::strobe_t strobe_o,
  input  wire logic                    strobe_taken_i,
  input  wire logic                    strobe_ended_i,
  input  wire logic [7:0]              sample_i
);
  localparam logic [4:0] LastSerialBit = 23;

  logic        four_bit, serial, more;
  logic [4:0]  index_q;
  logic [3:0]  high_nibble_q;
  logic [23:0] frame;
  logic [7:0]  value, nibble;

  assign four_bit = mode_i == lcd_master_pkg::Mode6800Four;
  assign serial   = mode_i == lcd_master_pkg::ModeSerial;
  assign more     = serial ? index_q != LastSerialBit : four_bit && !index_q[0];

  // Five ones, R/W, RS and a zero; then each nibble, padded with zeros (Sitronix ST7920 V4.0,
  // page 26).
  assign value  = access_i.value;
  assign frame  = {5'b11111, 1'b0, access_i.is_data, 1'b0, value[7:4], 4'h0, value[3:0], 4'h0};
  assign nibble = {index_q[0] ? value[3:0] : value[7:4], 4'h0};

  // In serial mode the ST7920 takes RS as CS, R/W as SID and E as SCLK.
  assign strobe_o.rs     = serial || (access_i.is_data ^ command_high_i);
  assign strobe_o.rw     = serial ? frame[LastSerialBit-index_q] : access_i.read;
  assign strobe_o.db     = four_bit ? nibble : value;
  assign strobe_o.drive  = !serial && !access_i.read;
  assign strobe_o.read   = access_i.read;
  assign strobe_o.select = access_i.select;
  assign strobe_o.more   = more;

  assign taken_o  = strobe_taken_i && !more;
  assign answer_o = four_bit ? {high_nibble_q, sample_i[7:4]} : sample_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin : follow_strobes
    if (!rst_ni) begin
      index_q       <= '0;
      high_nibble_q <= '0;
    end else begin
      if (strobe_taken_i) index_q <= more ? index_q + 1'b1 : '0;
      if (strobe_ended_i) high_nibble_q <= sample_i[7:4];
    end
  end
endmodule

`default_nettype wire
