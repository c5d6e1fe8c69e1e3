# Prints a design of 20,000 lines: a refresher beside 400 scramblers in a chain. Its middle can blank the
# data bus, and its end goes to another port.
function draw(limit) {
  seed = (seed * 75 + 74) % 65537
  return seed % limit
}

BEGIN {
  for (unit = 0; unit < 400; ++unit) {
    printf "module scrambler%d (input clk, input [31:0] in, output [31:0] out);\n", unit
    for (n = 0; n < 12; ++n) printf "  reg [31:0] s%d = %d;\n", n, 1 + draw(65536)
    for (n = 0; n < 12; ++n) {
      print "  always @(posedge clk)"
      printf "    if (s%d[%d]) s%d <= s%d - (in | %d);\n", draw(12), draw(32), n, draw(12), draw(65536)
      printf "    else s%d <= s%d ^ (s%d << %d);\n", n, (n + 1) % 12, draw(12), 1 + draw(15)
    }
    print "  assign out = s0;\nendmodule"
  }
  print "module large_design (input clk_i, output lcd_e_o, lcd_rs_o, output [7:0] lcd_db_o,"
  print "                     output [31:0] spare_o);\n  wire [7:0] db;\n  wire [31:0] w0 = 1;"
  for (unit = 0; unit < 400; ++unit) {
    printf "  wire [31:0] w%d; scrambler%d u%d (clk_i, w%d, w%d);\n", unit + 1, unit, unit, unit, unit + 1
  }
  print "  refresher master (clk_i, lcd_e_o, lcd_rs_o, db);"
  print "  assign lcd_db_o = &w200 ? 8'h00 : db;\n  assign spare_o = w400;\nendmodule"
}
