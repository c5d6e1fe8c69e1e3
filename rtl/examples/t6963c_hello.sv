// Greets the world on a 240x128 T6963C. Its sheet allows no fixed delay in place of a status
// check, so this master turns the data bus round and reads the status before every byte.
//
//   lcdcheck run t6963c_hello.sv --lcd t6963c --clock clk_i=50MHz --reset rst_ni=0

module t6963c_hello #(
  parameter int ClockHz = 50_000_000
) (
  input  logic       clk_i,
  input  logic       rst_ni,
  output logic       lcd_rst_no,
  output logic       lcd_ce_no,
  output logic       lcd_rd_no,
  output logic       lcd_wr_no,
  output logic       lcd_cd_o,
  inout  wire  [7:0] lcd_db_io
);
  // Each state lasts 200 ns or more, which covers the longest limit: tACC, 150 ns.
  localparam int StateCycles = (ClockHz + 4_999_999) / 5_000_000;
  localparam int ResetCycles = (ClockHz + 999) / 1_000;  // 1 ms

  // {C/D, DB}. A command follows its arguments, of which the low byte goes first.
  localparam int StartUpBytes = 11;
  localparam logic [9*StartUpBytes-1:0] StartUp = {
    9'h000, 9'h000, 9'h140,  // text at address 0
    9'h01E, 9'h000, 9'h141,  // 30 characters to a row
    9'h000, 9'h000, 9'h124,  // address pointer 0
    9'h180,                  // OR mode, characters from ROM
    9'h194                   // text on
  };
  localparam logic [8*13-1:0] Text = "Hello, world!";
  localparam int Cells = 30 * 16;

  typedef enum logic [2:0] {StSelect, StRead, StTurn, StDrive, StWrite, StHold} state_e;

  state_e      state_q;
  logic [31:0] wait_q, sent_q, place;
  logic        ready_q, drive_q;
  logic [7:0]  db_q;
  logic [8:0]  next_byte;

  // RAM is random at power-on, so every cell is written: its code, then "write and increment".
  assign place = (sent_q - StartUpBytes) / 2;

  always_comb begin
    if (sent_q < StartUpBytes) next_byte = StartUp[9*(StartUpBytes-1-sent_q)+:9];
    else if (!sent_q[0]) next_byte = 9'h1C0;
    else if (place < 13) next_byte = {1'b0, Text[8*(12-place)+:8] - " "};
    else next_byte = 9'h000;
  end

  assign lcd_db_io = drive_q ? db_q : 8'bz;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= StSelect;
      wait_q  <= ResetCycles;
      {sent_q, ready_q, drive_q, db_q, lcd_rst_no} <= '0;
      {lcd_ce_no, lcd_rd_no, lcd_wr_no, lcd_cd_o}  <= '1;
    end else if (wait_q != 0) begin
      wait_q <= wait_q - 1;
    end else if (sent_q != StartUpBytes + 2 * Cells) begin
      wait_q <= StateCycles - 1;
      case (state_q)
        StSelect: begin
          {lcd_rst_no, lcd_cd_o} <= 2'b11;
          state_q <= StRead;
        end
        StRead: begin
          {lcd_ce_no, lcd_rd_no} <= 2'b00;
          state_q <= StTurn;
        end
        StTurn: begin
          {lcd_ce_no, lcd_rd_no} <= 2'b11;
          ready_q <= lcd_db_io[1:0] == 2'b11;  // STA1 and STA0
          state_q <= StDrive;
        end
        StDrive: begin  // by now the module has let go of DB
          if (ready_q) {drive_q, lcd_cd_o, db_q} <= {1'b1, next_byte};
          if (ready_q) state_q <= StWrite;
          else state_q <= StRead;
        end
        StWrite: begin  // entered twice: /WR falls, then rises
          {lcd_ce_no, lcd_wr_no} <= {2{!lcd_wr_no}};
          if (!lcd_wr_no) state_q <= StHold;
        end
        default: begin
          drive_q <= 1'b0;
          sent_q  <= sent_q + 1;
          state_q <= StSelect;
        end
      endcase
    end
  end
endmodule
