// The reference master at 2 MHz, with a script in place of a processor. On each bus it writes a
// byte, copies it by a read where it can, and then writes once more with no setup time.

module scripted_master (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic [2:0] script_i,
  output logic       lcd_rst_no,
  output logic [2:0] lcd_cs_o,
  output logic       lcd_rs_o,
  output logic       lcd_rw_o,
  output logic       lcd_e_o,
  output logic       lcd_rd_no,
  output logic       lcd_wr_no,
  output logic [7:0] lcd_db_o,
  output logic       lcd_db_oe_o,
  input  logic [7:0] lcd_db_i
);
  localparam int Steps = 28;

  // A step is {action, register, value}. Action 0 is none, 1 writes, 2 reads, and 3 writes what was
  // read.
  localparam logic [32*3-1:0] Wake     = 96'h1_1C_00800__1_18_00000__1_1C_14050;
  localparam logic [32*4-1:0] Thrice   = 128'h1_00_00030__1_1C_02100__1_00_00030__1_1C_00100;
  localparam logic [32*5-1:0] Clear    = 160'h1_00_00008__1_00_00001__1_1C_04E20__1_00_00006__1_00_0000C;
  localparam logic [32*3-1:0] Write    = 96'h1_04_00048__1_04_00069__1_00_00080;
  localparam logic [32*2-1:0] NoSetup  = 64'h1_2C_00000__1_04_00021;
  localparam logic [31:0]     Read     = 32'h2_04_00000;
  localparam logic [31:0]     Copy     = 32'h3_04_00000;
  localparam logic [31:0]     Poll     = 32'h1_20_00080;

  logic [32*Steps-1:0] script;

  // verilator lint_off WIDTH
  assign script =
      script_i == 0 ? {Wake, Thrice, 64'h1_00_00030__1_00_00038, Poll, Clear, Write, Read,
                       32'h1_00_00082, Copy, NoSetup} :
      script_i == 1 ? {Wake, Thrice, 128'h1_00_00030__1_00_00020__1_10_00001__1_00_00028, Poll,
                       Clear, Write, Read, 32'h1_00_00082, Copy, NoSetup} :
      script_i == 2 ? {Wake, Thrice, Poll, Clear, Write, Read, Read, 32'h1_00_00081, Copy, NoSetup} :
      script_i == 3 ? {32'h1_10_00003, Wake, Thrice, Clear, Write, 32'h1_00_00081, NoSetup} :
      script_i == 4 ? {Wake, 128'h1_20_00090__1_00_0003F__1_04_00005__1_00_00040, Read, Read,
                       64'h1_14_00002__1_00_0003F, Copy, NoSetup} :
                      {32'h1_10_00016, Wake, 32'h1_20_00303,
                       96'h1_04_00000__1_04_00000__1_00_00040,
                       96'h1_04_0001E__1_04_00000__1_00_00041,
                       96'h1_04_00000__1_04_00000__1_00_00024, 64'h1_00_00080__1_00_00094,
                       96'h1_04_00028__1_00_000C4__1_00_000C1, Read, Copy, 32'h1_00_000C0};
  // verilator lint_on WIDTH

  logic [4:0]  left_q;
  logic [31:0] step, answer, answer_q;
  logic        requests, ack, unused_err, unused_irq, unused_bits;

  assign step        = left_q == 0 ? '0 : script[32*(left_q-1)+:32];
  assign requests    = step[29:28] != 0;
  assign unused_bits = ^{step[31:30], step[27], step[21:20]};

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      left_q   <= 5'(Steps);
      answer_q <= '0;
    end else if (left_q != 0 && (ack || !requests)) begin
      left_q <= left_q - 1'b1;
      if (step[29:28] == 2) answer_q <= answer;
    end
  end

  lcd_master #(
    .ClockHz(2_000_000)
  ) u_master (
    .wb_cyc_i(requests),
    .wb_stb_i(requests),
    .wb_we_i (step[28]),
    .wb_adr_i(step[26:22]),
    .wb_dat_i(step[29] ? answer_q : {12'b0, step[19:0]}),
    .wb_dat_o(answer),
    .wb_ack_o(ack),
    .wb_err_o(unused_err),
    .irq_o   (unused_irq),
    .*
  );
endmodule
