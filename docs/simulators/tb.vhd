-- Writes "Hi" to an HD44780, and polls its busy flag after each byte.
library ieee, lcdcheck;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
  signal e, rs, rw : std_logic := '0';
  signal db : std_logic_vector(7 downto 0);
begin
  lcd : entity lcdcheck.lcdcheck_hd44780
    generic map (OPTIONS => "--expect-text Hi")
    port map (e => e, rs => rs, rw => rw, db => db);

  process
    variable busy : boolean;

    procedure strobe is
    begin
      wait for 100 ns;
      e <= '1';
      wait for 450 ns;
      busy := db(7) = '1';
      e <= '0';
      wait for 450 ns;
    end;

    procedure write(is_data : std_logic; value : std_logic_vector; poll : boolean := true) is
    begin
      rs <= is_data;
      rw <= '0';
      db <= value;
      strobe;
      busy := poll;
      while busy loop
        rs <= '0';
        rw <= '1';
        db <= (others => 'Z');
        strobe;
      end loop;
    end;
  begin
    wait for 15 ms;
    for i in 1 to 3 loop  -- The busy flag cannot be read yet.
      write('0', x"30", poll => false);
      wait for 4.1 ms;
    end loop;
    write('0', x"38");
    write('0', x"08");
    write('0', x"01");
    write('0', x"06");
    write('0', x"0C");
    write('1', x"48");
    write('1', x"69");
    wait;
  end process;
end;
