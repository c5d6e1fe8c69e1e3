lcdcheck_part(demo
  SOURCES board.cpp canvas.cpp demo.cpp picture_source.cpp pictures.cpp
  USES lcdcheck_glass lcdcheck_run)

set(rtl "${lcdcheck_SOURCE_DIR}/rtl")
target_include_directories(lcdcheck_demo SYSTEM PUBLIC "${rtl}/firmware")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${rtl}/lcd_master.f")
file(STRINGS "${rtl}/lcd_master.f" master_rtl)
list(TRANSFORM master_rtl PREPEND "${rtl}/")
set_target_properties(lcdcheck_demo PROPERTIES LCDCHECK_RTL "${master_rtl}")
lcdcheck_embed(lcdcheck_demo demo_files ${master_rtl} firmware/demo.c firmware/demo.h
  "${rtl}/firmware/lcd_master.c" "${rtl}/firmware/lcd_master.h" "${rtl}/firmware/lcd_master_regs.h")
