-- Writes "Hi" to an HD44780, with a pause of 5 ms after each byte.
library ieee;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
  type bytes is array (0 to 9) of std_logic_vector(7 downto 0);
  constant script : bytes := (x"30", x"30", x"30", x"38", x"08", x"01", x"06", x"0C", x"48", x"69");
  signal lcd_e, lcd_rs : std_logic := '0';
  signal lcd_db : std_logic_vector(7 downto 0) := x"00";
begin
  process
  begin
    wait for 15 ms;
    for i in script'range loop
      if i = 8 then
        lcd_rs <= '1';
      end if;
      lcd_db <= script(i);
      lcd_e <= '1' after 1 us, '0' after 2 us;
      wait for 5 ms;
    end loop;
    wait;
  end process;
end;
