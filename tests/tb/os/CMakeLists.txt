lcdcheck_tests(os SOURCES cache_test.cpp memo_test.cpp USES lcdcheck_os lcdcheck_test_checked)
