-- bench.v in VHDL.
library ieee, lcdcheck;
use ieee.std_logic_1164.all;

entity bench is
  generic (JOB : natural := 0);
end;

architecture test of bench is
  signal e, other_e, rs, rw, clk : std_logic := '0';
  signal drive : boolean := true;
  signal data : std_logic_vector(7 downto 0) := x"00";
  signal db, other_db : std_logic_vector(7 downto 0);
begin
  db <= data when drive else (others => 'Z');
  other_db <= data;

  first : entity lcdcheck.lcdcheck_hd44780
    generic map (OPTIONS => "--powered-for 1s --out 'first one' --expect-text A")
    port map (e => e, rs => rs, rw => rw, db => db);
  second : entity lcdcheck.lcdcheck_hd44780
    generic map (OPTIONS => "--powered-for 1s --out second")
    port map (e => other_e, rs => rs, db => other_db);

  process (clk)
  begin
    if now > 0 ns then report "sample " & to_hstring(db); end if;
  end process;

  process
    procedure write(is_data : std_logic; byte : std_logic_vector) is
    begin
      rs <= is_data; data <= byte;
      wait for 100 ns; e <= '1'; other_e <= '1';
      wait for 449.999 ns; other_e <= '0' when JOB = 1 else '1';
      wait for 1 ps; e <= '0'; other_e <= '0';
      wait for 50 us;
    end;
  begin
    write('0', x"0C");
    write('1', x"41");
    rs <= '0'; rw <= '1'; drive <= JOB = 2; data <= x"F0";
    wait for 100 ns; e <= '1';
    wait for 189.999 ns; clk <= '1';
    wait for 1 ps; clk <= '0';
    wait for 260 ns; e <= '0';
    wait for 20 ns; clk <= '1';
    wait for 1 ps; clk <= '0';
    wait for 1 us; rw <= '0';
    assert JOB /= 3 report "gave up" severity failure;
    if JOB = 4 then
      report "running";
      loop wait for 1 us; data <= not data; end loop;
    elsif JOB = 5 then
      write('0', x"80");
    elsif JOB = 7 then
      drive <= true; data <= x"0C";
      wait for 100 ns; e <= '1';
      wait for 450 ns; e <= '0';
      wait for 100 ns; rw <= '1'; drive <= false;
      wait for 39.5 us; e <= '1';
      wait for 400 ns; clk <= '1';
      wait for 100 ns; e <= '0';
    end if;
    if JOB /= 6 then std.env.finish; end if;
    wait;
  end process;
end;
