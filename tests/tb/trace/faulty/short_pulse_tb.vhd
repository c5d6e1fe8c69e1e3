-- Writes "Hi" to an HD44780 on four wires, with E high for 440 ns.
library ieee;
use ieee.std_logic_1164.all;

entity master is
  port (lcd_e, lcd_rs : out std_logic; lcd_d : out std_logic_vector(7 downto 4));
end entity;

architecture behaviour of master is
begin
  process
    procedure write(rs : std_logic; halves : std_logic_vector) is
    begin
      for n in 0 to halves'length / 4 - 1 loop
        lcd_rs <= rs;
        lcd_d <= halves(4 * n to 4 * n + 3);
        lcd_e <= '1' after 200 ns, '0' after 640 ns;
        wait for 5 ms;
      end loop;
    end procedure;
  begin
    wait for 1 ms;
    lcd_e <= '0';
    wait for 19 ms;
    write('0', x"333228010C");
    write('1', x"4869");
    wait;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity tb is
end entity;

architecture bench of tb is
  signal lcd_e, lcd_rs : std_logic;
  signal lcd_d : std_logic_vector(7 downto 4);
begin
  dut : entity work.master port map (lcd_e, lcd_rs, lcd_d);
end architecture;
