lcdcheck_tests(design SOURCES constructs_test.cpp pruning_test.cpp text_test.cpp tokens_test.cpp
  USES lcdcheck_verilator_program)
