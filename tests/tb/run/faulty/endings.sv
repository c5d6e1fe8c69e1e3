// Shows "!" on an HD44780 at 1 MHz with every limit met, and then does what `job` asks. One
// design for all the ways in which a run can end, since each design takes a second to compile.

module endings (
  input  logic       clk,
  input  logic [3:0] job,
  output logic       e,
  output logic       rs,
  output logic [7:0] db
);
  int cycle;
  logic [7:0] memory[4];
  wire ring = job == 7 && cycle > 0 ? !ring : 1'b0;

  assign e = cycle == 20_000 || cycle == 20_100;
  assign {rs, db} = cycle < 20_050 ? 9'h00C : {!ring, "!"};

  always @(posedge clk) begin
    cycle <= cycle + 1;
    if (cycle == 21_000) begin
      case (job)
        1: $finish;
        2: $stop;
        3: $fatal(1, "no way on");
        4: $error("not quite right");
        5: $readmemh("absent.hex", memory);
        6: while (job == 6) memory[0] = memory[0] + 1;
        8: for (int i = 0; i < 1000; i++) $display("line %0d \033[2J", i);
        9: $fdisplay(32'h8000_0002, "running");
        default: ;
      endcase
    end
  end

  final if (job == 10) $error("found at the end: %0d", memory[0]);
endmodule
