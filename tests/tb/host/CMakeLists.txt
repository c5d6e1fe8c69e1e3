lcdcheck_part(test_rig SOURCES rig.cpp USES lcdcheck_demo)
target_compile_options(lcdcheck_test_rig PRIVATE -O0)

lcdcheck_tests(host OWN_MAIN
  SOURCES timing_test.cpp traffic_test.cpp
  USES lcdcheck_sc_main lcdcheck_test_rig)
