lcdcheck_tests(skip
  SOURCES
    arithmetic_test.cpp beat_test.cpp library_test.cpp reader_test.cpp run_log_test.cpp
    written_model.cpp twin_test.cpp
  USES lcdcheck_skip lcdcheck_test_property)
