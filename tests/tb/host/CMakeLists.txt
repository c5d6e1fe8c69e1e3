lcdcheck_part(testbed SOURCES testbed.cpp USES lcdcheck_demo)
target_compile_options(lcdcheck_testbed PRIVATE -O0)

lcdcheck_tests(host OWN_MAIN
  SOURCES timing_test.cpp traffic_test.cpp
  USES lcdcheck_sc_main lcdcheck_testbed)
