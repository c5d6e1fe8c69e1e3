lcdcheck_tests(pins SOURCES pin_map_test.cpp USES lcdcheck_pins)
