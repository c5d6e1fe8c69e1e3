lcdcheck_tests(report
  SOURCES
    citations_test.cpp cycles_test.cpp files_test.cpp formats_test.cpp image_test.cpp
    sample_check.cpp terminal_test.cpp viewers_test.cpp
  USES lcdcheck_report lcdcheck_test_bench
  FULL_ONLY Viewers)
add_dependencies(report_tests lcdcheck)
