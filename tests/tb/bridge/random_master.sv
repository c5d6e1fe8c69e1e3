// A master of any parallel LCD that does everything at random, legal or not. Each level that it
// reads, on every clock, feeds its next choice. So two benches that differ in one sample soon
// differ in everything.

module random_master (
  input  logic        clk,
  input  logic [31:0] seed,
  input  logic [7:0]  db_in,
  output logic [7:0]  db_out,
  output logic        db_oe,
  output logic        e,
  output logic        rs,
  output logic        rw,
  output logic        cs1,
  output logic        cs2,
  output logic        wr_n,
  output logic        rd_n,
  output logic [31:0] state
);
  logic [1:0]  phase;
  logic [12:0] wait_cycles;

  assign wr_n = !(e && !rw);
  assign rd_n = !(e && rw);

  always_ff @(posedge clk) begin
    state <= state * 32'd1664525 + (seed | 32'd1) + 32'(db_in);
    wait_cycles <= wait_cycles - 1;
    if (wait_cycles == 0) begin
      phase <= phase + 1;
      wait_cycles <= 13'(state[31:27]);
      case (phase)
        0: {rs, rw, cs1, cs2} <= state[26:23];
        1: {e, db_out, db_oe} <= {1'b1, state[26:19], !rw || state[18:16] == 0};
        2: {e, db_oe} <= {1'b0, db_oe || state[26:24] == 0};
        3: {db_oe, wait_cycles} <= {state[26], state[25] ? state[24:12] : 13'd0};
      endcase
    end
  end
endmodule
