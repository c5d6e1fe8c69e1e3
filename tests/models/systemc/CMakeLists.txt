# For lcdcheck_tests(... OWN_MAIN USES lcdcheck_sc_main). Any SystemC warning fails the test.
add_library(lcdcheck_sc_main OBJECT sc_main.cpp)
lcdcheck_house_rules(lcdcheck_sc_main)
target_link_libraries(lcdcheck_sc_main PUBLIC lcdcheck_test_support PkgConfig::SystemC)

lcdcheck_tests(systemc OWN_MAIN
  SOURCES pins_test.cpp worked_examples_test.cpp
  USES lcdcheck_systemc lcdcheck_sc_main)
