lcdcheck_tests(engines OWN_MAIN SOURCES icarus_test.cpp listing_test.cpp remembering_test.cpp
  USES lcdcheck_sc_main lcdcheck_icarus_engine lcdcheck_verilator_engine)

add_subdirectory(skip)
