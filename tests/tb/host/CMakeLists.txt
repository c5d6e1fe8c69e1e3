lcdcheck_tests(host
  SOURCES driver_test.cpp masters_test.cpp script_test.cpp statements_test.cpp wiring_test.cpp
  USES lcdcheck_host lcdcheck_test_checked)
