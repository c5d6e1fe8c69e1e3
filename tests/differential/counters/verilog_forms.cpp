#include <array>

#include "tests/differential/counters/forms.h"

namespace lcdcheck::counters {
namespace {

// The digest is worked out only at the end of a turn, or it would be noise in every cycle.
constexpr std::string_view kVerilogCircuit = R"(
module circuit_@number@(input clk, aux, rtc, rst, on, input [15:0] knob,
    output reg [7:0] shown = 0, output mark);
  localparam N = @N@, V = @V@, W = @W@, S = @S@, K = @K@, P = @P@, B = @B@, Z = @Z@;
  reg [7:0] turn = 0;
  reg [31:0] digest = 0;
@parts@
  always @(%/ tick) if (on && runs && go && due) begin
    turn <= turn + 1;
    digest <= (digest ^ digest >> 15 ^ count ^ count >> 32 ^ count >> 64 ^ @sides@) * 32'd2654435761 + 1;
    if (awake%(\\\ && turn[0])) shown <= {!shown[7], digest[31:25]};
  end
  assign mark = on && awake && (@marks@);
endmodule
)";

constexpr std::string_view kVerilogInstance = R"(
  circuit_@number@ c@number@(clk, @aux@, @rtc@, rst, pick == @number@, knob, all_shown[@number@], marks[@number@]);)";

// It strobes each turn that is shown. The first three light the screen, and the rest set an
// address.
constexpr std::string_view kVerilogTop = R"(
module top(input clk, rst, input [7:0] pick, input [15:0] dial, output lcd_e, lcd_rs, lcd_rw,
    inout [7:0] lcd_db@ports@);
  wire [7:0] all_shown [0:@last@]; wire [@last@:0] marks; wire [15:0] knob; wire reads, mark;@instances@
  wire [7:0] shown = all_shown[pick];
  reg seen = 0; reg [5:0] strobe = 0; reg [1:0] sent = 0;
  always @(posedge clk) begin
    if (strobe != 0 || seen != shown[7] && !reads) begin seen <= shown[7]; strobe <= strobe + 1; end
    if (&strobe && sent != 3) sent <= sent + 1;
  end
  wire writes = strobe > 8 && strobe < 40;
  assign lcd_rs = sent == 2, lcd_rw = reads;
  assign lcd_db = reads ? 8'bz : sent == 0 ? 8'h38 : sent == 1 ? 8'h0c : sent == 2 ? 8'h41 : {1'b1, shown[6:0] ^ mark};@bus@
endmodule
)";

constexpr std::string_view kWriter = R"(
  assign lcd_e = writes, reads = 0, knob = dial, mark = |marks;)";

// The circuits see DB. A long pulse ends early if the flag falls while it lasts.
constexpr std::string_view kPoller = R"(
  reg polls = 0, busy = 0; reg [15:0] pause = 0; reg [7:0] heard = 0;
  wire [15:0] high = dial[0] ? 16'd3000 : 16'd12;
  wire pulse = pause > 4 && pause <= high;
  always @(posedge clk) if (&strobe) polls <= 1; else if (polls) begin
    pause <= pause + 1;
    if (pulse) heard <= lcd_db;
    if (pause == high) busy <= lcd_db[7];
    if (pause > 12 && pause < high && !heard[7]) pause <= high;
    if (pause == high + 8 + dial[9:1]) begin pause <= 0; polls <= busy; end
  end
  assign lcd_e = writes || pulse, reads = polls, mark = |marks;
  assign knob = dial[10] ? {8'd0, heard} : {8'd0, pulse ? lcd_db : 8'd0};)";

// Register 0 is the knob, and a read of 2 stalls until the next turn. The marks reach the host
// alone.
constexpr std::string_view kSlave = R"(
  reg [15:0] written = 0; reg [31:0] cycles = 0; reg acked = 0, pending = 0;
  wire asked = wb_cyc_i && wb_stb_i && !acked;
  always @(posedge clk) begin
    cycles <= cycles + 1;
    acked <= asked && (wb_adr_i != 2 || seen != shown[7]);
    if (asked && wb_we_i) written <= wb_dat_i;
    pending <= !acked && (pending || |marks || &strobe);
  end
  assign wb_ack_o = acked, wb_dat_o = wb_adr_i == 3 ? cycles : {shown, sent}, irq = pending, flag = |marks ^ cycles[13];
  assign lcd_e = writes, reads = 0, knob = written ^ dial, mark = 0;)";

constexpr std::string_view kSlavePorts = R"(,
    input wb_cyc_i, wb_stb_i, wb_we_i, input [1:0] wb_adr_i, input [31:0] wb_dat_i,
    output wb_ack_o, irq, flag, output [31:0] wb_dat_o)";

std::string verilog_top(const Setting& setting) {
  const std::array ports = {"", ", input aux", ", input aux, rtc"};
  const bool hosted = setting.bus == Bus::kHosted;
  return filled(kVerilogTop,
                {{"ports", ports.at(setting.clocks - 1) + std::string(hosted ? kSlavePorts : "")},
                 {"bus", std::string(hosted                        ? kSlave
                                     : setting.bus == Bus::kPolled ? kPoller
                                                                   : kWriter)}});
}

constexpr std::string_view kProcessor = R"(
  localparam X = %(V + 1\32\32\64), INNER = %(9\50\200\255);
  localparam [3:0] SET = 0, ADD = 1, XOR = 2, LOAD = 3, STORE = 4, LIMIT = 5, TIME = 6, SUB = 7,
                   JNZ = 8, BLT = 9, JUMP = 10, OUT = 11, CALL = 12, RETURN = 13;
  function [39:0] I(input [3:0] op, input [1:0] d, s, input [31:0] k); I = {op, d, s, k}; endfunction
  reg [39:0] rom [0:15];
  reg [X-1:0] file [0:3], ram [0:7], timer = 0;
  reg [3:0] pc = 0, link = 0;
  initial begin %p end
  %c
  wire [3:0] op = word[39:36]; wire [1:0] d = word[35:34], s = word[33:32];
  wire [X-1:0] k = $signed(word[31:0]), count = file[1];
  wire due = commits && op == OUT;
  reg [X-1:0] alu;
  always @* case (op)
    SET: alu = k;  XOR: alu = a ^ b;  LOAD: alu = ram[k[2:0]];  LIMIT: alu = (limit >> k[2:0]) + 1;
    TIME: alu = timer;  SUB: alu = a - b;  default: alu = %(a + k\a + k\op[3] ? a & ~b ^ a >> 1 : a + k);
  endcase
  assign jumps = op == JUMP || op == CALL || op == RETURN || op == JNZ && a != 0 || op == BLT && a < b;
  assign target = op == RETURN ? link : k[3:0];
  %g begin
    %(timer <= timer + 1;\timer <= timer + 1;\if (op == TIME) timer <= timer + 4;)
    if (commits && op == STORE) ram[k[2:0]] <= a;
    else if (commits && !op[3]) file[d] <= alu;
    if (commits && op == CALL) link <= 1;
  end)";

constexpr std::string_view kCores = R"(%(
  wire [39:0] word = rom[pc]; wire [X-1:0] a = file[word[35:34]], b = file[word[33:32]];
  wire commits = 1, jumps; wire [3:0] target;
  %g pc <= jumps ? target : pc + 1;\
  reg [39:0] word = 0; reg commits = 0; wire jumps; wire [3:0] target;
  wire [X-1:0] a = file[word[35:34]], b = file[word[33:32]];
  %g begin
    word <= rom[pc]; commits <= !(commits && jumps); pc <= commits && jumps ? target : pc + 1;
  end\
  reg [39:0] word = 0; reg [X-1:0] a = 0, b = 0; reg [1:0] stage = 0;
  wire commits = stage == 2, jumps; wire [3:0] target;
  %g case (stage)
    0: begin word <= rom[pc]; stage <= 1; end
    1: begin a <= file[word[35:34]]; b <= file[word[33:32]]; stage <= 2; end
    default: begin pc <= jumps ? target : pc + 1; stage <= 0; end
  endcase))";

// Down to 0; up to a limit; nested; in RAM, as a volatile is; on a timer; called, with work in it.
constexpr std::string_view kPrograms = R"(%(
    rom[0] = I(LIMIT, 1, 0, 2); rom[1] = I(ADD, 1, 0, -1); rom[2] = I(JNZ, 1, 0, 1);
    rom[3] = I(OUT, 0, 0, 0); rom[4] = I(JUMP, 0, 0, 0);\
    rom[0] = I(LIMIT, 2, 0, 2); rom[1] = I(SET, 1, 0, 0); rom[2] = I(ADD, 1, 0, %(1\3));
    rom[3] = I(BLT, 1, 2, 2); rom[4] = I(OUT, 0, 0, 0); rom[5] = I(JUMP, 0, 0, 0);\
    rom[0] = I(SET, 2, 0, N / 4 / INNER + 1); rom[1] = I(SET, 1, 0, INNER); rom[2] = I(ADD, 1, 0, -1);
    rom[3] = I(JNZ, 1, 0, 2); rom[4] = I(ADD, 2, 0, -1); rom[5] = I(JNZ, 2, 0, 1);
    rom[6] = I(OUT, 0, 0, 0); rom[7] = I(JUMP, 0, 0, 0);\
    rom[0] = I(LIMIT, 2, 0, 3); rom[1] = I(STORE, 0, 0, 5); rom[2] = I(LOAD, 1, 0, 5);
    rom[3] = I(ADD, 1, 0, 1); rom[4] = I(STORE, 1, 0, 5); rom[5] = I(SET, 1, 0, 7);
    rom[6] = I(LOAD, 3, 0, 5); rom[7] = I(BLT, 3, 2, 2); rom[8] = I(OUT, 0, 0, 0);
    rom[9] = I(JUMP, 0, 0, 0);\
    rom[0] = I(LIMIT, 2, 0, 0); rom[1] = I(TIME, 3, 0, 0); rom[2] = I(TIME, 1, 0, 0);
    rom[3] = I(SUB, 1, 3, 0); rom[4] = I(BLT, 1, 2, 2); rom[5] = I(OUT, 0, 0, 0);
    rom[6] = I(JUMP, 0, 0, 0);\
    rom[0] = I(CALL, 0, 0, 3); rom[1] = I(OUT, 0, 0, 0); rom[2] = I(JUMP, 0, 0, 0);
    rom[3] = I(LIMIT, 2, 0, 2); rom[4] = I(%(XOR\SUB\ADD\SET), 1, 2, 5); rom[5] = I(ADD, 2, 0, -1);
    rom[6] = I(JNZ, 2, 0, 4); rom[7] = I(RETURN, 0, 0, 0);))";

Shorthands verilog_counter_shorthands() {
  return {
      // The head of a block of the counter's: plain, and with a reset of `count`.
      {'g', "always @(%/ tick) if (on && runs && go)"},
      {'a',
       R"(%(%g\always @(%/ tick%(\ or posedge rst)) if (rst) count <= 0; else if (on && runs && go)))"},
      {'r', R"(%(reg [W-1:0]\reg [W-1:0]\logic [W-1:0]\bit [W-1:0]) count = 0;)"},
      {'u',
       R"(%(count <= due ? 0 : count + 1'b1;\if (due) count <= 0; else count <= count + 1;\begin count <= count + 1; if (due) count <= '0; end))"},
      // The head of a bystander's block, and one that is never on a pin.
      {'b', R"(always @(%(posedge clk\posedge clk\negedge clk\posedge aux\%/ tick)) if (on))"},
      {'s', "reg [31:0] side$ = 0; wire mark$ = 0;"},
      // A value a little below a carry into another word or the sign.
      {'o', R"(((128'd1 << %(16\31\32\32\33\63\64\64\96\128)) - %(K\N\3 * N\Z)))"},
      // An operand, a mask, a term, an expression and a condition.
      {'v', R"(%(now$\now$\other$\other$\(now$ + K)\(N - now$)))"},
      {'m',
       R"(%(32'hffff_ff00\32'h0000_0fff\32'h0000_1c00\32'h8000_2400\32'hffff_e001\32'h5555_5000\N\K))"},
      {'t',
       R"(%(%v\(~%v)\(-%v)\(%v * %(S\K\-3\65537))\(%v %(>>\<<) %(1\4\9\13\20))\(%v %(/\% ) %(N\K\1000\4096))\(%v %(&\|\^) %m)\{now$[15:0], other$[23:8]}\32'($signed(%v) >>> %(2\10))\32'($signed(%v) %(/\% ) %(N\-K))\32'($signed(other$[%(11\15):0]))))"},
      {'e', R"(%(%t\%t\(%t %(+\-\+\-\&\|\^) %t)\(%v < K ? %t : %t)))"},
      {'?',
       R"(%(%e %(<\<=\>\>=\==\!=) %(%t\K\N)\$signed(%e) %(<\>=) $signed(%(%t\-K\0))\(%e & 1 << %(9\12\14\31)) != 0\%(&\|\^)(13'(%e >> %(0\8\11)))))"},
      {'<',
       R"(wire [31:0] now$ = count; reg [31:0] other$ = %(0\K\-N\%o); %b other$ <= other$ %(+\-) %(1\1\2\S\256);)"},
      {'c', kCores},
      {'p', kPrograms},
  };
}

std::vector<Form> verilog_forms() {
  constexpr Part kEnding = Part::kEnding, kPace = Part::kPace, kLimit = Part::kLimit,
                 kCounter = Part::kCounter, kBystander = Part::kBystander;
  // clang-format off
  return {
{"endless", kEnding, kSkips, R"(
  wire runs = 1, awake = 1;)"},
{"halts", kEnding, 0, R"(
  wire runs = turn < %(6\9\20), awake = runs;)"},
{"falls_silent", kEnding, 0, R"(
  reg awake = 1; wire runs = 1;
  always @(posedge clk) if (turn == %(6\9\20)) awake <= 0;)"},
{"halts_beside_a_clock", kEnding, 0, R"(
  reg [%(15\31\47\63\79):0] uptime = 0; wire runs = turn < %(6\9), awake = runs && (turn != 2 || |uptime);
  always @(posedge %(clk\aux\rtc)) if (on) uptime <= uptime + 1;)"},
{"waits_for_an_input", kEnding, 0, R"(
  reg [15:0] known = 0; reg [7:0] last_turn = 6; wire runs = turn != last_turn, awake = 1;
  always @(posedge clk) if (on) begin known <= knob; if (known != knob) last_turn <= turn + 3; end)"},
{"sleeps", kEnding, kWakes, R"(
  reg [%(23\31\63\71):0] sleep = 0; wire runs = turn[2:0] != 6 || sleep == Z, awake = runs;
  always @(posedge clk) if (on) sleep <= turn[2:0] != 6 ? 0 : sleep + !runs;)"},
{"sleeps_for_years", kEnding, kWakes, R"(
  reg [%(47\63\64\95):0] sleep = 1; wire runs = turn != 6 || %(sleep == 0\&sleep\sleep[45]\$signed(sleep) < 0), awake = runs;
  always @(posedge %(clk\aux\rtc)) if (on && !runs) sleep <= sleep + 1;)"},
{"sleeps_in_two_stages", kEnding, kWakes, R"(
  reg [15:0] naps = 0; reg [31:0] nights = 0; wire runs = turn != 6 || nights[%(9\31)], awake = runs;
  always @(posedge %(clk\aux)) if (on && !runs) begin
    naps <= naps + 1;
    if (naps == %(1\P\N\65535)) begin naps <= 0; nights <= nights + 1; end
  end)"},

{"every_cycle", kPace, kSkips, R"(
  wire tick = %(clk\clk\aux), go = 1;)", 6},
{"prescaler", kPace, kSkips | kDivides, R"(
  reg [%(B\31):0] pre = 0; wire tick = %(clk\clk\aux), go = pre %(==\>=) P - 1;
  always @(%/ tick) if (on) pre <= go ? 0 : pre + 1;)"},
{"registered_prescaler", kPace, kSkips | kDivides, R"(
  reg [B:0] pre = 0; reg go = 0; wire tick = clk;
  always @(%/ tick) if (on) begin go <= pre == 0; pre <= pre == 0 ? P - 1 : pre - 1; end)"},
{"binary_prescaler", kPace, kSkips | kDivides, R"(
  reg [%(B-1\B+7\31):0] pre = 0; wire tick = clk, go = %(&pre[B-1:0]\pre[B-1:0] == 0);
  always @(%/ tick) if (on) pre <= pre + 1;)"},
{"two_prescalers", kPace, kDivides, R"(
  reg [B:0] pre = 0; reg [3:0] first = 0; wire tick = clk, early = first == %(1\2\4), go = early && pre == P / 3;
  always @(%/ tick) if (on) begin first <= early ? 0 : first + 1; if (early) pre <= go ? 0 : pre + 1; end)"},
{"phase_accumulator", kPace, kDivides, R"(
  localparam F = %(12\16\32); reg [F-1:0] phase = 0; reg go = 0; wire tick = clk;
  always @(%/ tick) if (on) {go, phase} <= phase + (64'd1 << F) / P + 1;)"},
{"synchronised", kPace, kDivides, R"(
  reg [B:0] pre = 0; reg flag = 0; reg [2:0] sync = 0; wire tick = clk, go = sync[2] != sync[1];
  always @(posedge aux) if (on) begin pre <= pre + 1; if (pre == P) begin pre <= 0; flag <= !flag; end end
  always @(%/ tick) if (on) sync <= {sync, flag};)"},
{"toggled_clock", kPace, kSkips | kDivides | kOwnClock, R"(
  reg [B:0] pre = 0; reg tick = 0; wire go = 1;
  always @(posedge %(clk\aux)) if (on) if (pre == P / 2 - 1) begin pre <= 0; tick <= !tick; end else pre <= pre + 1;)"},
{"tapped_clock", kPace, kSkips | kDivides | kOwnClock, R"(
  reg [%(B-1\B+5\31):0] pre = 0; wire tick = pre[B-1], go = 1;
  always @(posedge %(clk\aux)) if (on) pre <= pre + 1;)"},
{"ripple_clock", kPace, kDivides | kOwnClock, R"(
  reg halved = 0; reg [B:0] pre = 0; reg tick = 0; wire go = 1;
  always @(posedge clk) if (on) halved <= !halved;
  always @(%(posedge\negedge) halved) if (pre >= P / 4) begin pre <= 0; tick <= !tick; end else pre <= pre + 1;)"},
{"gated_clock", kPace, kDivides | kOwnClock, R"(
  reg [B:0] pre = 0; reg open = 0; wire tick = clk & open, go = 1;
  always @(negedge clk) if (on) begin open <= pre == 0; pre <= pre == P - 1 ? 0 : pre + 1; end)"},

{"constant", kLimit, kSkips, R"(
  localparam %(\[W-1:0] )limit = N;)", 3},
{"register", kLimit, kSkips, R"(
  reg [W-1:0] limit = N;
  %g if (due) limit <= N - digest % (N / 2);)"},
{"table", kLimit, kSkips, R"(
  reg [W-1:0] limit;
  always @* case (turn[1:0]) 0: limit = N; 1: limit = N / 2 + 1; 2: limit = N - 1; default: limit = N - K / 2; endcase)"},
{"rom", kLimit, kSkips, R"(
  reg [W-1:0] limits [0:7];
  initial for (int i = 0; i < 8; i++) limits[i] = N - i * K % (N / 2);
  %(wire [W-1:0] limit = limits[turn[2:0]];\reg [W-1:0] limit = N; %g limit <= limits[turn[2:0]];))"},
{"ram", kLimit, kSkips, R"(
  reg [W-1:0] cuts [0:%(3\255)]; wire [W-1:0] limit = N - cuts[turn[1:0]];
  %g if (due) cuts[digest[9:8]] <= digest % (N / 2);)"},
{"input", kLimit, 0, R"(
  wire [W-1:0] limit = N - knob % (N / 2);)"},
{"receding", kLimit, 0, R"(
  reg [W-1:0] limit = N; reg [%(0\2\5):0] slow = 0;
  %g begin slow <= slow + 1; if (due) limit <= N; else if (&slow && limit > N / 2 + 1) limit <= limit - 1; end)"},

{"up_to_equal", kCounter, kSkips, R"(
  %r wire due = %(count == limit\count == limit - 1\!(count != limit)\~|(count ^ limit)\count + 1 == limit);
  %a %u)"},
{"up_to_greater", kCounter, kSkips, R"(
  %r wire due = %(count >= limit\count > limit\!(count < limit)\limit <= count);
  %a %u)"},
{"down_to_zero", kCounter, kSkips, R"(
  %r wire due = %(count == 0\~|count\!count\count < 1\count <= 1);
  %a count <= due ? limit : count %(- 1\- 1'b1\+ {W{1'b1}});)"},
{"down_to_borrow", kCounter, kSkips, R"(
  %r wire due = %(count[W-1]\&count\$signed(count) < 0);
  %a count <= due ? limit : count - 1;)"},
{"up_to_all_ones", kCounter, kSkips, R"(
  reg [W-1:0] count = -N; wire due = %(&count\count == {W{1'b1}}\~count == {W{1'b0}});
  %g count <= due ? -limit : count + 1;)"},
{"carry_out", kCounter, kSkips, R"(
  reg [W-1:0] count = -N; reg due = 0;
  %g if (due) begin due <= 0; count <= -limit; end else {due, count} <= count + 1'b1;)"},
{"by_steps", kCounter, kSkips, R"(
  %r wire due = count >= limit * S;
  %a count <= due ? %(0\count - limit * S) : count + S;)"},
{"by_changing_steps", kCounter, kSkips, R"(
  %r wire [3:0] step = turn[1:0] + 1; wire due = count < step;
  %a count <= due ? 2 * limit : count - step;)"},
{"steps_over_the_limit", kCounter, 0, R"(
  reg [V-1:0] count = 0; wire due = count == limit;
  %a count <= due ? K : count %(+\-) S;)"},
{"signed", kCounter, kSkips, R"(
  %(reg signed [W-1:0]\integer\longint) count = 0; wire signed [W-1:0] half = limit / 2;
  %(wire due = count >= half; %a count <= due ? -half : count + 1;\wire due = count < -half; %a count <= due ? half : count - 1;))"},
{"wrapping", kCounter, kSkips, R"(
  reg [%(V\W)-1:0] count = 0; wire due = %(count[V-1:0] == K\&count[V-1:0]\~|count[V-1:0]);
  %a count <= count %(+\-) 1;)"},
{"deadline", kCounter, kSkips, R"(
  reg [W-1:0] count = %o, since = count; wire [W-1:0] gone = count - since, left = since + limit - count;
  wire due = %(gone >= limit\left[W-1]\$signed(left) <= 0);
  %g begin count <= count + 1; if (due) since <= count; end)"},
{"saturating", kCounter, kSkips, R"(
  %r reg [W-1:0] after = 0; wire full = %(count >= limit / 2\&count[V-2:0]), due = after == K;
  %a if (due) begin count <= 0; after <= 0; end else begin count <= count + !full; after <= after + full; end)"},
{"wide", kCounter, 0, R"(
  localparam X = %(33\48\64\65\72\96\128); localparam [X-1:0] FIRST = %o;
  reg [X-1:0] count = FIRST; wire [X-1:0] last = FIRST + limit; wire due = count %(==\==\>=) last;
  %g count <= due ? FIRST : count + 1;)"},
{"bit_tap", kCounter, kSkips, R"(
  %r wire due = count[%(V-1\V-1-turn[0])];
  %a %u)"},
{"edge_of_a_tap", kCounter, kSkips, R"(
  %r reg was = 0; wire due = count[V-1] %(!=\>) was;
  %a begin count <= count + 1; was <= count[V-1]; end)"},
{"slice", kCounter, 0, R"(
  localparam LOW = %(1\2\V / 2\V - 2); %r wire due = count[W-1:LOW] %(==\>=) limit >> LOW;
  %a %u)"},
{"masked", kCounter, 0, R"(
  %r wire due = (count & limit) == limit;
  %a %u)"},
{"cascade", kCounter, kSkips, R"(
  localparam LOW = %(10\60\256\1000); reg [9:0] low = 0; %r wire due = count >= limit / LOW && low == K % LOW;
  %a if (due) begin count <= 0; low <= K % LOW + 1; end
    else if (low >= LOW - 1) begin low <= 0; count <= count + 1; end else low <= low + 1;)"},
{"bytes", kCounter, 0, R"(
  reg [7:0] low = 0, middle = 0, high = 0; wire [23:0] count = {high, middle, low}; wire due = count >= limit;
  %g if (due) {high, middle, low} <= 0;
    else begin low <= low + 1; if (&low) middle <= middle + 1; if (&{middle, low}) high <= high + 1; end)"},
{"decimal", kCounter, 0, R"(
  reg [31:0] count = 0; wire due = count[4 * (V * 3 / 10) +: 4] == %(1\2); reg carry;
  %a if (due) count <= 0; else begin
    carry = 1;
    for (int i = 0; i < 8; i++) if (carry) begin
      carry = count[4 * i +: 4] == 9; count[4 * i +: 4] <= carry ? 0 : count[4 * i +: 4] + 1;
    end
  end)"},
{"triangle", kCounter, kSkips, R"(
  %r reg falls = 0; wire due = falls && count <= 1;
  %a begin
    count <= %(falls ? count - 1 : count + 1\count + {{W-1{falls}}, 1'b1});
    if (due) falls <= 0; else if (count >= limit / 2) falls <= 1;
  end)"},
{"modulo", kCounter, kSkips, R"(
  %r %(wire due = count == 0; %a count <= (count + 1) % limit;\wire due = count % N == K; %a count <= count + 1;))"},
{"quotient", kCounter, 0, R"(
  %r wire due = count / S > limit / S;
  %a %u)"},
{"in_a_memory", kCounter, kSkips, R"(
  reg [W-1:0] counts [0:%(3\99)]; wire [W-1:0] count = counts[turn[1:0]]; wire due = count >= limit;
  %g counts[turn[1:0]] <= due ? K / 4 : count + 1;)"},
{"in_a_struct", kCounter, 0, R"(
  struct packed { logic [2:0] above; logic [W-1:0] value; logic [%(0\4\30):0] below; } all = 0;
  wire [W-1:0] count = all.value; wire due = count >= limit;
  %g if (due) all <= {turn[2:0], {$bits(all) - 3{1'b0}}} | turn[0]; else all.value <= all.value + 1;)"},
{"blocking", kCounter, kSkips, R"(
  integer inner = 0, count = 0; reg due = 0;
  function automatic integer next(input integer from); if (from >= limit) return 0; return from + 1; endfunction
  %g begin inner = %(next(inner)\inner >= limit ? 0 : inner + 1); due <= inner == 0; count <= inner; end)"},
{"state_machine", kCounter, kSkips, R"(
  %r reg [1:0] state = 0; wire due = state == 3;
  %a case (state)
    0: if (count < K) count <= count + 1; else state <= 1;
    1: begin count <= limit / 2; state <= 2; end
    2: if (count != 0) count <= count - 1; else state <= 3;
    3: state <= 0;
  endcase)"},
{"schedule", kCounter, kSkips, R"(
  %r reg due = 0;
  %a begin
    count <= count + 1; due <= 0;
    case (count) K, K + 2, N - 1: due <= 1; N: count <= 0; endcase
  end)"},
{"counts_by_lfsr", kCounter, 0, R"(
  reg [10:0] count = 0; wire due = count == 11'h400;
  %a count <= {count, count[10] ~^ count[8]};)"},
{"processor", kCounter, 0, kProcessor, 5},

{"uptime", kBystander, kSkips, R"(
  reg [%(23\31\39\63\79):0] up$ = %(0\0\%o); wire [31:0] side$ = up$ + (up$ >> 32); wire mark$ = 0;
  %b up$ <= up$ %(+\-) 1;)"},
{"short_counter", kBystander, 0, R"(
  %s %b side$ <= side$ == %(1\2\6\15\99\1000) ? 0 : side$ + 1;)"},
{"slow_clock", kBystander, 0, R"(
  reg [31:0] side$ = 0; reg [1:0] seen$ = 0; wire mark$ = seen$[1];
  always @(posedge rtc) if (on) side$ <= side$ + %(1\1\count);
  %b seen$ <= {seen$, side$[12]};)"},
{"one_cycle_pulse", kBystander, kSkips, R"(
  wire [31:0] side$ = 0;
  %(wire mark$ = count == K;\reg mark$ = 0; %b mark$ <= count == K;\wire mark$ = count > K && count < K + 2;))"},
{"half_cycle_pulse", kBystander, 0, R"(
  reg [31:0] side$ = 0; wire mark$ = side$ % (N * P + 1000) == 999 && %(clk\!clk\aux);
  %b side$ <= side$ + 1;)"},
{"window", kBystander, kSkips, R"(
  wire [31:0] side$ = 0; wire mark$ = %(count < K\count >= K / 2 && count <= K\(count - K) < 6);)"},
{"blinker", kBystander, 0, R"(
  reg [31:0] side$ = 0; wire mark$ = %(side$[13]\^side$[15:12]\&side$[13:0]\side$[14:11] == 5);
  %b side$ <= side$ + %(1\1\3);)"},
{"two_that_meet", kBystander, 0, R"(
  reg [15:0] side$ = 0, chased$ = K; wire mark$ = side$ %(==\==\<) chased$;
  %b begin side$ <= side$ + %(2\3\4); chased$ <= chased$ %(+\-) 1; end)"},
{"sticky_flag", kBystander, kSkips, R"(
  %s %b if (count == K) side$ <= %(turn\side$ + 1\side$ ^ 5);)"},
{"highest", kBystander, 0, R"(
  %s %b if (count > side$) side$ <= count; else if (due) side$ <= K;)"},
{"delay_line", kBystander, kSkips, R"(
  %s reg [31:0] one$ = 0, two$ = 0; %b begin one$ <= count; two$ <= one$; side$ <= two$; end)"},
{"lfsr", kBystander, 0, R"(
  %s %b %(\if (count == K) \if (count < 40) )side$ <= {side$, side$[31] ~^ side$[21] ^ side$[1] ^ side$[0]};)"},
{"gray", kBystander, 0, R"(
  %s reg [31:0] binary$ = 0; %b begin binary$ <= binary$ + 1; side$ <= binary$ ^ binary$ >> 1; end)"},
{"ring", kBystander, 0, R"(
  %s %b side$ <= {side$[%(1\3\6):0], !side$[%(1\2)]};)"},
{"sum_of_counts", kBystander, 0, R"(
  %s %b side$ <= side$ %(+\^) %(count\(count >> V - 2));)"},
{"noise", kBystander, 0, R"(
  %s reg [31:0] one$ = 0, two$ = 0;
  %b begin
    %(\if (count[%(0\2\9)]) \if (count[%(1\5):0] == 1) \if (count != K) )one$ <= %(count * count\count ^ count << 3\1 << count[4:0]\$countones(count));
    two$ <= one$; side$ <= %(one$\two$\two$ ^ one$);
  end)"},
{"looked_up", kBystander, 0, R"(
  %s reg [7:0] bytes$ [0:15]; initial for (int i = 0; i < 16; i++) bytes$[i] = i == 11 ? 1 : %(0\i * K);
  %b side$ <= %(\side$ + )bytes$[4'(count >> %(0\3\V - 4))];)"},
{"logged", kBystander, 0, R"(
  reg [31:0] log$ [0:%(7\127)]; wire [31:0] side$ = log$[turn[2:0]]; wire mark$ = 0;
  %b %(\if (count == K) )log$[3'(%(count\count >> V - 3\turn + 1))] <= %(count\log$[0] + 1);)"},
{"counts_an_input", kBystander, 0, R"(
  %s %b side$ <= side$ + %(knob\knob[7]\(knob > count));)"},
{"prints", kBystander, 0, R"(
  %s %g if (count == K && turn[1:0] == 3) $display("turn", turn, $time);)"},
{"expression", kBystander, 0, R"(
  %s %< %b side$ <= %(\side$ + )%e;)", 3},
{"condition", kBystander, 0, R"(
  %s %< %b if (%?) side$ <= %(side$ + 1\other$);)", 5},
  };
  // clang-format on
}

}  // namespace

const Dialect& verilog_dialect() {
  static const Dialect dialect{".sv",
                               verilog_forms(),
                               verilog_counter_shorthands(),
                               {"posedge", "negedge"},
                               " ^ ",
                               kVerilogCircuit,
                               kVerilogInstance,
                               verilog_top};
  return dialect;
}

}  // namespace lcdcheck::counters
