lcdcheck_tests(run
  SOURCES designs_test.cpp endings_test.cpp tristate_test.cpp
  USES lcdcheck_design lcdcheck_test_checked)
