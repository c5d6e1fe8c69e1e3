// A small processor whose program writes to an HD44780, and waits 2 ms in a loop after each byte.
// It fetches, computes and writes back in turn, at 50 MHz.

module processor (
  input  logic       clk_i,
  output logic       lcd_e_o,
  output logic       lcd_rs_o,
  output logic [7:0] lcd_db_o
);
  timeunit 1ns;
  timeprecision 1ps;

  typedef enum logic [2:0] {Load, Add, And, LookUp, Out, JumpUnlessZero} op_e;
  typedef struct packed {
    op_e         op;
    logic [1:0]  to;
    logic [1:0]  from;
    logic [16:0] constant;
  } instruction_t;

  function automatic instruction_t fetch(logic [3:0] address);
    case (address)
      0:       return '{Load, 0, 0, 130_000};
      1:       return '{Add, 0, 0, '1};
      2:       return '{JumpUnlessZero, 3, 0, 1};
      3:       return '{LookUp, 2, 1, 0};
      4:       return '{Out, 3, 2, 0};
      5:       return '{Add, 1, 1, 1};
      6:       return '{Out, 3, 2, 17'h200};
      7:       return '{Load, 0, 0, 4};
      8:       return '{Add, 0, 0, '1};
      9:       return '{JumpUnlessZero, 3, 0, 8};
      10:      return '{Out, 3, 2, 0};
      11:      return '{And, 1, 1, 15};
      12:      return '{Load, 0, 0, 16_666};
      default: return '{JumpUnlessZero, 3, 0, 1};
    endcase
  endfunction

  function automatic logic [16:0] word_at(logic [16:0] place);
    case (place)
      0:       return 17'h038;
      1:       return 17'h00C;
      2:       return 17'h006;
      3:       return 17'h080;
      default: return 17'h13D + place;
    endcase
  endfunction

  logic [1:0]   phase_q = '0;
  logic [3:0]   pc_q = '0;
  instruction_t instruction_q = '0;
  logic [16:0]  registers_q[4] = '{default: '0};
  logic [16:0]  result_q = '0;
  logic [9:0]   port_q = '0;
  logic [16:0]  operand;

  assign operand = registers_q[instruction_q.from];

  always_ff @(posedge clk_i) begin
    phase_q <= phase_q == 2 ? '0 : phase_q + 1;
    if (phase_q == 0) instruction_q <= fetch(pc_q);
    if (phase_q == 1) begin
      case (instruction_q.op)
        Load:    result_q <= instruction_q.constant;
        Add:     result_q <= operand + instruction_q.constant;
        And:     result_q <= operand & instruction_q.constant;
        LookUp:  result_q <= word_at(operand);
        default: result_q <= operand | instruction_q.constant;
      endcase
    end
    if (phase_q == 2) begin
      registers_q[instruction_q.to] <= result_q;
      if (instruction_q.op == Out) port_q <= result_q[9:0];
      pc_q <= instruction_q.op == JumpUnlessZero && operand != 0 ? instruction_q.constant[3:0]
                                                                 : pc_q + 1;
    end
  end

  assign {lcd_e_o, lcd_rs_o, lcd_db_o} = port_q;
endmodule
