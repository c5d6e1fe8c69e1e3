lcdcheck_tests(rig SOURCES repetition_test.cpp stimulus_test.cpp USES lcdcheck_rig lcdcheck_test_checked)
