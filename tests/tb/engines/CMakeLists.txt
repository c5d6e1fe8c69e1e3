lcdcheck_tests(engines OWN_MAIN SOURCES listing_test.cpp
  USES lcdcheck_sc_main lcdcheck_verilator_engine)
