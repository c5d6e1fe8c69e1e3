lcdcheck_tests(bus
  SOURCES bus_6800_test.cpp bus_8080_test.cpp limits_test.cpp read_driver_test.cpp
          serial_bus_test.cpp
  USES lcdcheck_test_bench)
