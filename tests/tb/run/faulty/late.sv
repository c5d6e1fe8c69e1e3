// Shows "!" on an HD44780 at 10 kHz, or at SLOW times that. Later, when `due`, it clears the screen
// and writes without waiting. Each IN_ macro hides the count towards that in another place.

package hidden;
`ifdef IN_PACKAGE
  int count;
`endif
endpackage

module timer (input logic clk, output logic due);
  /*verilator no_inline_module*/
  int count;
  always @(posedge clk) count <= count + 1;
  assign due = count > 7000;
endmodule

module late #(parameter SLOW = 1) (
  input  logic        clk,
  input  logic [31:0] pause,  // In cycles; 0 is for ever.
  input  logic        again,
  input  logic        mute,
  output logic        lcd_on,
  output logic        lcd_e,
  output logic        lcd_rs,
  output logic [7:0]  lcd_db
);
  import hidden::*;

  int step, part;
  logic due = 0;

  assign lcd_on = step >= 100;
  assign lcd_e = step == 200 || step == 210 || step == 222 || step == 226 || step == 228;
  assign {lcd_rs, lcd_db} =
      step < 205 || mute ? 9'h00C : step > 220 && step < 224 ? 9'h001 : {1'b1, "!"};

  always @(posedge clk) begin
    if (step < 220 || (step < 230 && (due || again))) begin
      part <= (part + 1) % SLOW;
      if (part == SLOW - 1) step <= step + 1;
    end
  end

`ifdef IN_MEMORY
  logic [15:0] words[4];
  always @(posedge clk) begin
    words[2] <= words[2] + 1;
    if (words[2] == 7000) due <= 1;
  end
`elsif IN_INSTANCE
  wire rang;
  timer timer (clk, rang);
  always @(posedge clk) due <= rang;
`elsif IN_PACKAGE
  always @(posedge clk) begin
    count = count + 1;
    due <= count > 7000;
  end
`elsif IN_REAL
  real level;
  always @(posedge clk) begin
    level <= level + 0.0001;
    due <= level > 0.7;
  end
`elsif IN_TIME
  always @(posedge clk) due <= $time > 700_000_000;
`elsif IN_RANDOM
  always @(posedge clk) if ($random % 4096 == 0) due <= 1;
`elsif IN_WAIT
  always begin
    repeat (7000) @(posedge clk);
    due <= 1;
  end
`elsif IN_QUEUE
  int queue[$];
  initial queue.push_back(0);
  always @(posedge clk) begin
    queue[0] = queue[0] + 1;
    due <= queue[0] > 7000;
  end
`elsif IN_STRING
  string text = "long enough to be on the heap";
  logic [7:0] low;
  always @(posedge clk) begin
    low <= (low + 1) % 100;
    if (low == 0) text.putc(0, text.getc(0) - 1);
    if (text.getc(0) == " ") due <= 1;
  end
`elsif CRAWL
  // After the first rest, each cycle takes long.
  int cycle, noise;
  always @(posedge clk) begin
    cycle <= cycle + 1;
    if (cycle > 5400) repeat (200_000) noise = noise * noise + $random;
    due <= cycle < 0 && noise == 0;
  end
`else
  logic [31:0] waited;
  always @(posedge clk) begin
    if (waited < pause) waited <= waited + 1;
    due <= pause != 0 && waited == pause;
  end
`endif
endmodule
