lcdcheck_part(hd44780
  SOURCES hd44780.cpp instructions.cpp recovery_check.cpp render.cpp rom.cpp start_up.cpp
  USES lcdcheck_character lcdcheck_glass)
