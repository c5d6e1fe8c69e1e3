set(rtl "${lcdcheck_SOURCE_DIR}/rtl")
get_target_property(master_rtl lcdcheck_demo LCDCHECK_RTL)
set(with_assertions OPTIONS --assert -DLCD_MASTER_ASSERTIONS)
lcdcheck_verilate(lcd_master ${master_rtl} ${with_assertions})
lcdcheck_verilate(apb_top
  ${master_rtl} "${rtl}/lcd_master_apb.sv" "${CMAKE_CURRENT_SOURCE_DIR}/apb_top.sv"
  ${with_assertions})
lcdcheck_verilate(lcd_master_axil "${rtl}/lcd_master_axil.sv")

# The C that lcdcheck or its user compiles, held here to strict C99. A bus error is an exception.
add_library(lcdcheck_firmware STATIC "${rtl}/firmware/lcd_master.c" "${rtl}/firmware/lcd_master_modules.c")
add_library(lcdcheck_firmware_programs OBJECT
  "${rtl}/firmware/hello.c" "${lcdcheck_SOURCE_DIR}/tb/demo/firmware/demo.c"
  "${lcdcheck_SOURCE_DIR}/docs/firmware/lcd.c" "${lcdcheck_SOURCE_DIR}/docs/firmware/main.c")
target_compile_definitions(lcdcheck_firmware_programs PRIVATE SIMULATED)
foreach(target lcdcheck_firmware lcdcheck_firmware_programs)
  target_include_directories(${target} PRIVATE
    "${rtl}/firmware" "${lcdcheck_SOURCE_DIR}/tb/host/include")
  target_compile_options(${target} PRIVATE
    -std=c99 -pedantic -fexceptions -Wall -Wextra -Wconversion $<$<BOOL:${LCDCHECK_WERROR}>:-Werror>)
endforeach()

# Hundreds of short runs, so these have the master and its driver in their own process.
lcdcheck_tests(rtl OWN_MAIN
  SOURCES apb_test.cpp assertions_test.cpp axil_test.cpp firmware.cpp host_bench.cpp master_test.cpp
          socket.cpp testbed.cpp timing_test.cpp tools_test.cpp traffic_test.cpp
  USES lcdcheck_demo lcdcheck_firmware lcdcheck_sc_main lcdcheck_vapb_top lcdcheck_vlcd_master
       lcdcheck_vlcd_master_axil)
