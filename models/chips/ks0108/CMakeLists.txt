lcdcheck_part(ks0108 SOURCES display.cpp ks0108.cpp USES lcdcheck_chip lcdcheck_glass)
