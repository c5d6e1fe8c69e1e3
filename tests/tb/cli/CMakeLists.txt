lcdcheck_tests(cli
  SOURCES
    interruption_test.cpp options_test.cpp pages_test.cpp program_test.cpp progress_test.cpp
  USES lcdcheck_cli)
add_dependencies(cli_tests lcdcheck lcdcheck_pages)
