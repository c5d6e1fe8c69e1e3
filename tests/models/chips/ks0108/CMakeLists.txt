lcdcheck_tests(ks0108 SOURCES corners_test.cpp ks0108_test.cpp USES lcdcheck_ks0108)
