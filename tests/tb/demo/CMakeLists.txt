lcdcheck_tests(demo OWN_MAIN SOURCES demo_test.cpp USES lcdcheck_sc_main lcdcheck_testbed)
