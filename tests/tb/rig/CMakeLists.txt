lcdcheck_tests(rig SOURCES stimulus_test.cpp USES lcdcheck_rig lcdcheck_test_checked)
