lcdcheck_tests(demo SOURCES demo_test.cpp USES lcdcheck_profiles lcdcheck_test_checked)
