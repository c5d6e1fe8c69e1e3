#include <array>

#include "tests/differential/counters/forms.h"

namespace lcdcheck::counters {
namespace {

// Each part is a block, so that its signals are declared beside its processes.
constexpr std::string_view kVhdlCircuit = R"(
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity circuit_@number@ is
  port (clk, aux, rtc, rst : in std_logic; pick : in unsigned(7 downto 0); knob : in unsigned(15 downto 0);
        shown : out unsigned(7 downto 0); mark : out std_logic);
end;
architecture rtl of circuit_@number@ is
  constant N : natural := @N@; constant V : natural := @V@; constant W : natural := @W@;
  constant S : natural := @S@; constant K : natural := @K@; constant P : natural := @P@;
  constant B : natural := @B@; constant Z : natural := @Z@;
  subtype word is unsigned(31 downto 0);
  signal active, runs, awake, go, due, mark_0, mark_1 : boolean := false;
  signal tick : std_logic := '0';
  signal limit : natural range 0 to N := N;
  signal count, digest, side_0, side_1 : word := (others => '0');
  signal turn, latest : unsigned(7 downto 0) := x"00";
begin
  active <= pick = @number@;
@parts@
  %g if due then
    turn <= turn + 1;
    digest <= resize((digest xor shift_right(digest, 15) xor count xor @sides@) * unsigned'(x"9e3779b1"), 32) + 1;
    if awake then latest <= not latest(7) & digest(31 downto 25); end if;
  end if; %.
  shown <= latest;
  mark <= '1' when active and awake and (@marks@) else '0';
end;
)";

constexpr std::string_view kVhdlInstance = R"(
  c@number@ : entity work.circuit_@number@ port map (clk, @aux@, @rtc@, rst, pick, dial, all_shown(@number@), marks(@number@));)";

constexpr std::string_view kVhdlTop = R"(
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity top is
  port (clk, rst@ports@ : in std_logic; pick : in unsigned(7 downto 0); dial : in unsigned(15 downto 0);
        lcd_e, lcd_rs, lcd_rw : out std_logic; lcd_db : out unsigned(7 downto 0));
end;
architecture rtl of top is
  type bytes is array (0 to @last@) of unsigned(7 downto 0);
  signal all_shown : bytes; signal marks : unsigned(@last@ downto 0); signal shown : unsigned(7 downto 0);
  signal seen : std_logic := '0'; signal strobe : unsigned(5 downto 0) := "000000";
  signal sent : natural range 0 to 3 := 0;
begin@instances@
  shown <= all_shown(to_integer(pick));
  process (clk) begin if rising_edge(clk) then
    if strobe /= 0 or seen /= shown(7) then seen <= shown(7); strobe <= strobe + 1; end if;
    if strobe = 63 and sent /= 3 then sent <= sent + 1; end if;
  end if; end process;
  lcd_e <= '1' when strobe > 8 and strobe < 40 else '0';
  lcd_rs <= '1' when sent = 2 else '0';
  lcd_rw <= '0';
  lcd_db <= x"38" when sent = 0 else x"0c" when sent = 1 else x"41" when sent = 2 else
            '1' & shown(6 downto 0) when marks = 0 else '1' & not shown(6 downto 0);
end;
)";

std::string vhdl_top(const Setting& setting) {
  return filled(kVhdlTop,
                {{"ports", std::array{"", ", aux", ", aux, rtc"}.at(setting.clocks - 1)}});
}

Shorthands vhdl_counter_shorthands() {
  return {
      // The heads of a process of the counter's, of a prescaler's and of a bystander's; their foot.
      {'g', "process (tick) begin if %/(tick) then if active and runs and go then"},
      {'p', "process (clk) begin if rising_edge(clk) then if active then"},
      {'b', R"(%(%p\%p\process (aux) begin if rising_edge(aux) then if active then))"},
      {'.', "end if; end if; end process;"},
      {'0', ":= (others => '0');"},
      {'i', R"(signal c : %(integer\natural\integer range 0 to 2 * N * S) := 0;)"},
      {'u', "signal c : unsigned(W - 1 downto 0) %0"},
  };
}

std::vector<Form> vhdl_forms() {
  constexpr Part kEnding = Part::kEnding, kPace = Part::kPace, kLimit = Part::kLimit,
                 kCounter = Part::kCounter, kBystander = Part::kBystander;
  // clang-format off
  return {
{"endless", kEnding, kSkips, R"(
  runs <= true; awake <= true;)"},
{"halts", kEnding, 0, R"(
  runs <= turn < %(6\9); awake <= runs;)"},
{"sleeps", kEnding, kWakes, R"(
  ending : block signal sleep : unsigned(%(23\47\71) downto 0) %0 begin
    runs <= turn /= 6 or %(sleep >= Z\sleep(sleep'high) = '1'); awake <= runs;
    %p if not runs then sleep <= sleep + 1; end if; %.
  end block;)", 2},

{"every_cycle", kPace, kSkips, R"(
  tick <= %(clk\aux); go <= true;)", 3},
{"prescaler", kPace, kSkips | kDivides, R"(
  pace : block signal pre : natural range 0 to P := 0; begin
    tick <= clk; go <= pre = P - 1;
    %p if go then pre <= 0; else pre <= pre + 1; end if; %.
  end block;)"},
{"toggled_clock", kPace, kSkips | kDivides | kOwnClock, R"(
  pace : block signal pre : integer := 0; begin
    go <= true;
    %b if pre >= P / 2 - 1 then pre <= 0; tick <= not tick; else pre <= pre + 1; end if; %.
  end block;)"},
{"tapped_clock", kPace, kSkips | kDivides | kOwnClock, R"(
  pace : block signal pre : unsigned(B + %(0\9) downto 0) %0 begin
    go <= true; tick <= pre(B - 1);
    %b pre <= pre + 1; %.
  end block;)"},

{"constant", kLimit, kSkips, R"(
  limit <= N;)"},
{"register", kLimit, kSkips, R"(
  %g if due then limit <= N - to_integer(digest(29 downto 0)) mod (N / 2); end if; %.)"},
{"rom", kLimit, kSkips, R"(
  limits : block type table is array (0 to 3) of natural; constant rom : table := (N, N / 2 + 1, N - 1, N - K / 2); begin
    limit <= rom(to_integer(turn(1 downto 0)));
  end block;)"},
{"input", kLimit, 0, R"(
  limit <= N - to_integer(knob) mod (N / 2);)"},

{"integer_up", kCounter, kSkips, R"(
  counter : block %i begin
    count <= to_unsigned(c, 32); due <= %(c = limit\c >= limit\not (c < limit));
    %g if due then c <= 0; else c <= c + 1; end if; %.
  end block;)"},
{"integer_down", kCounter, kSkips, R"(
  counter : block %i begin
    count <= to_unsigned(c, 32); due <= c < S;
    %g if due then c <= limit * S; else c <= c - S; end if; %.
  end block;)"},
{"negative", kCounter, kSkips, R"(
  counter : block signal c : integer%(\ range -N to N) := 0; begin
    count <= unsigned(to_signed(c, 32)); due <= c < -(limit / 2);
    %g if due then c <= limit / 2; else c <= c - 1; end if; %.
  end block;)"},
{"variable", kCounter, kSkips, R"(
  process (tick, rst) variable c : natural range 0 to N + 1 := 0; begin
    if rst = '1' then c := 0; due <= false;
    elsif %/(tick) then if active and runs and go then
      c := c + 1; due <= c >= limit;
      if c >= limit then c := 0; end if;
      count <= to_unsigned(c, 32);
  %.)"},
{"unsigned", kCounter, kSkips, R"(
  counter : block %u begin
    count <= resize(c, 32); due <= %(c = limit\c > limit\c(V - 1) = '1'\c(W - 1 downto 2) = limit / 4);
    %g if due then c <= (others => '0'); else c <= c + 1; end if; %.
  end block;)"},
{"signed", kCounter, kSkips, R"(
  counter : block signal c : signed(W downto 0) %0 begin
    count <= unsigned(resize(c, 32)); due <= %(c < 0\c(W) = '1'\c = -1);
    %g if due then c <= to_signed(limit, W + 1); else c <= c - 1; end if; %.
  end block;)"},
{"wrapping", kCounter, kSkips, R"(
  counter : block %u begin
    count <= resize(c, 32); due <= c(V - 1 downto 0) = %(K\0\(V - 1 downto 0 => '1'));
    %g c <= c %(+\-) 1; %.
  end block;)"},
{"modulo", kCounter, kSkips, R"(
  counter : block %i begin
    count <= to_unsigned(c, 32); due <= c = K;
    %g c <= (c + 1) mod N; %.
  end block;)"},
{"steps_over_the_limit", kCounter, 0, R"(
  counter : block signal c : unsigned(V - 1 downto 0) %0 begin
    count <= resize(c, 32); due <= c = limit;
    %g if due then c <= to_unsigned(K, V); else c <= c + S; end if; %.
  end block;)"},
{"state_machine", kCounter, kSkips, R"(
  counter : block %i type states is (rising, loading, falling, over); signal state : states; begin
    count <= to_unsigned(c, 32); due <= state = over;
    %g case state is
      when rising => if c < K then c <= c + 1; else state <= loading; end if;
      when loading => c <= limit / 2; state <= falling;
      when falling => if c /= 0 then c <= c - 1; else state <= over; end if;
      when over => state <= rising;
    end case; %.
  end block;)"},

{"uptime", kBystander, kSkips, R"(
  %b side$ <= side$ %(+\-) 1; %.)"},
{"one_cycle_pulse", kBystander, kSkips, R"(
  %(mark$ <= count = K;\%b mark$ <= count = K; %.))"},
{"blinker", kBystander, 0, R"(
  mark$ <= %(side$(13) = '1'\side$(14 downto 11) = 5);
  %b side$ <= side$ + %(1\3); %.)"},
{"slow_clock", kBystander, 0, R"(
  process (rtc) begin if rising_edge(rtc) then if active then side$ <= side$ + %(1\count); %.)"},
{"lfsr", kBystander, 0, R"(
  %b if %(true\count = K) then side$ <= side$(30 downto 0) & (side$(31) xnor side$(21)); end if; %.)"},
{"gray", kBystander, 0, R"(
  %b side$ <= count xor shift_right(count, 1); %.)"},
  };
  // clang-format on
}

}  // namespace

const Dialect& vhdl_dialect() {
  static const Dialect dialect{".vhd",
                               vhdl_forms(),
                               vhdl_counter_shorthands(),
                               {"rising_edge", "falling_edge"},
                               " xor ",
                               kVhdlCircuit,
                               kVhdlInstance,
                               vhdl_top};
  return dialect;
}

}  // namespace lcdcheck::counters
