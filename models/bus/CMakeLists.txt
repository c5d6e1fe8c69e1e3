lcdcheck_part(bus
  SOURCES bus.cpp bus_6800.cpp bus_8080.cpp read_driver.cpp serial_bus.cpp serial_framer.cpp
  USES lcdcheck_core lcdcheck_profiles)
