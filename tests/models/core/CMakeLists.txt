lcdcheck_tests(core SOURCES ledger_test.cpp text_test.cpp units_test.cpp USES lcdcheck_core)
