lcdcheck_tests(design SOURCES tokens_test.cpp USES lcdcheck_design)
