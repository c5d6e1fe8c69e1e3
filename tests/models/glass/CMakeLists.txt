lcdcheck_tests(glass SOURCES glass_test.cpp USES lcdcheck_glass)
