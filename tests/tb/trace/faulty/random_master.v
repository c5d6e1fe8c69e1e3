// Moves its pins at random, from a seed. It breaks every kind of rule sooner or later, and yet
// completes many reads and writes.
module random_master (
    input clk,
    input [31:0] seed,
    output reg strobe, kind, reading, serial,
    output loads, stores,
    output reg [1:0] chips,
    inout [7:0] bus
);
  reg [63:0] state;
  reg [7:0] pause, value;
  reg driving;
  reg [4:0] sent;
  reg [23:0] frame;
  wire [31:0] dice = state[63:32];

  assign bus = driving ? value : 8'bz;
  assign {loads, stores} = {strobe & reading, strobe & !reading};

  always @(posedge clk) begin
    state <= state * 64'd6364136223846793005 + {31'd0, seed, 1'b1};
    pause <= pause - 1;
    if (pause == 0) begin
      pause <= dice[31:29] == 0 ? dice[28:21] : {4'd0, dice[24:21]};
      if (dice[0]) strobe <= !strobe;
      if (strobe ? dice[5:1] == 0 : dice[2:1] == 0) begin
        {kind, chips, value} <= dice[16:6];
        reading <= dice[18:17] == 0;
        driving <= dice[18:17] != 0 || dice[20:19] == 0;
      end
      if (dice[0] && strobe) begin
        sent <= sent == 23 ? 0 : sent + 1;
        {serial, frame} <= sent != 0 ? {frame, 1'b0}
                                     : {6'b111110, kind, 1'b0, value[7:4], 4'd0, value[3:0], 5'd0};
      end
    end
  end
endmodule
