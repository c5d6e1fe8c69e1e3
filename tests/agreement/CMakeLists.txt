# An instrumented plug-in cannot be loaded into a plain simulator.
if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  lcdcheck_tests(agreement SOURCES agreement_test.cpp USES lcdcheck_test_checked)
endif()
