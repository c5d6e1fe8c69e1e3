lcdcheck_tests(hd44780
  SOURCES corners_test.cpp glass_test.cpp instructions_test.cpp warnings_test.cpp
  USES lcdcheck_hd44780 lcdcheck_profiles)
