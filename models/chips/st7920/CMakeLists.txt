lcdcheck_part(st7920
  SOURCES graphics_detector.cpp instructions.cpp ram_port.cpp render.cpp rom.cpp st7920.cpp
    start_up.cpp undefined_use.cpp
  USES lcdcheck_character lcdcheck_glass)
