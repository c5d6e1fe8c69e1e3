lcdcheck_tests(docs SOURCES examples_test.cpp manual_test.cpp pages.cpp USES lcdcheck_options)
add_dependencies(docs_tests lcdcheck)
