-- socket.sv in VHDL, with the master played back from the log that Icarus wrote.

library ieee, lcdcheck;
use ieee.std_logic_1164.all;
use std.textio.all;

entity replay is
  generic (NAME : string := "none"; KIND : natural := 0);
end;

architecture test of replay is
  constant OPTIONS : string := "--emit json,waves --out " & NAME;
  signal rst_n, cs2, cs1, wr_n, rd_n, rw, rs, e : std_logic;
  signal db : std_logic_vector(7 downto 0);
begin
  process
    file log : text open read_mode is "../icarus/" & NAME & ".log";
    variable row : line;
    variable moment : natural;
    variable bits : string(1 to 18);
    variable pins : std_logic_vector(16 downto 0);
  begin
    while not endfile(log) loop
      readline(log, row);
      read(row, moment);
      read(row, bits);
      for i in pins'range loop
        pins(i) := '1' when bits(18 - i) = '1' else '0' when bits(18 - i) = '0' else 'X';
      end loop;
      wait for moment * 1 ns - now;
      (rst_n, cs2, cs1, wr_n, rd_n, rw, rs, e) <= pins(16 downto 9);
      db <= pins(7 downto 0) when pins(8) = '1' else (others => 'Z');
    end loop;
    wait;
  end process;

  -- GHDL 2.0 cannot work out a path name within a case generate.
  kind0 : if KIND = 0 generate
    lcd : entity lcdcheck.lcdcheck_hd44780 generic map (8, OPTIONS) port map (e, rs, rw, db);
  end generate;
  kind1 : if KIND = 1 generate
    lcd : entity lcdcheck.lcdcheck_hd44780 generic map (4, OPTIONS)
      port map (e, rs, rw, db(7 downto 4));
  end generate;
  kind2 : if KIND = 2 generate
    lcd : entity lcdcheck.lcdcheck_st7920 generic map (8, OPTIONS)
      port map (e, rs, rw, rst_n, db);
  end generate;
  kind3 : if KIND = 3 generate
    lcd : entity lcdcheck.lcdcheck_st7920_serial generic map (OPTIONS)
      port map (cs => rs, sid => rw, sclk => e, rst_n => rst_n);
  end generate;
  kind4 : if KIND = 4 generate
    lcd : entity lcdcheck.lcdcheck_ks0108 generic map (OPTIONS)
      port map (e, rs, rw, cs1, cs2, open, rst_n, db);
  end generate;
  kind5 : if KIND = 5 generate
    lcd : entity lcdcheck.lcdcheck_t6963c generic map (OPTIONS)
      port map (cd => rs, wr_n => wr_n, rd_n => rd_n, ce_n => cs1, rst_n => rst_n, db => db);
  end generate;
end;
