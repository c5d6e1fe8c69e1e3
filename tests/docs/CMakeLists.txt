lcdcheck_tests(docs SOURCES manual_test.cpp USES lcdcheck_options)
add_dependencies(docs_tests lcdcheck)
