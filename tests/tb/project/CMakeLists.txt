lcdcheck_tests(project SOURCES arguments_test.cpp USES lcdcheck_project)
