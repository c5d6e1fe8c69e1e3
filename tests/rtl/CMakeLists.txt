set(rtl "${lcdcheck_SOURCE_DIR}/rtl")
get_target_property(master_rtl lcdcheck_vlcd_master LCDCHECK_RTL)
lcdcheck_verilate(apb_top
  ${master_rtl} "${rtl}/lcd_master_apb.sv" "${CMAKE_CURRENT_SOURCE_DIR}/apb_top.sv")

lcdcheck_tests(rtl OWN_MAIN
  SOURCES apb_test.cpp master_test.cpp tools_test.cpp
  USES lcdcheck_sc_main lcdcheck_testbed lcdcheck_vapb_top)
