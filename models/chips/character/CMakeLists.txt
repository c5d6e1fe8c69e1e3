# What the two character controllers share: the ST7920 extends the HD44780's instruction set.
lcdcheck_part(character SOURCES laps.cpp modes.cpp start_up_check.cpp USES lcdcheck_chip)
