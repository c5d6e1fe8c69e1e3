lcdcheck_tests(cli SOURCES options_test.cpp program_test.cpp USES lcdcheck_cli)
add_dependencies(cli_tests lcdcheck)
