include(Verilate.cmake)

set(file_list "${lcdcheck_SOURCE_DIR}/rtl/lcd_master.f")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file_list}")
file(STRINGS "${file_list}" master_rtl)
list(TRANSFORM master_rtl PREPEND "${lcdcheck_SOURCE_DIR}/rtl/")
lcdcheck_verilate(lcd_master ${master_rtl})
set_target_properties(lcdcheck_vlcd_master PROPERTIES LCDCHECK_RTL "${master_rtl}")

lcdcheck_part(demo
  SOURCES canvas.cpp demo.cpp host_bench.cpp pictures.cpp scene.cpp socket.cpp
  USES lcdcheck_drivers lcdcheck_glass lcdcheck_bridge lcdcheck_report lcdcheck_vlcd_master)
