lcdcheck_tests(st7920
  SOURCES corners_test.cpp glass_test.cpp instructions_test.cpp warnings_test.cpp
  USES lcdcheck_st7920 lcdcheck_profiles)
