lcdcheck_tests(ks0108 SOURCES ks0108_test.cpp USES lcdcheck_ks0108)
