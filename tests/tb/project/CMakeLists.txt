lcdcheck_tests(project
  SOURCES arguments_test.cpp firmware_test.cpp memory_files_test.cpp
  USES lcdcheck_project)
