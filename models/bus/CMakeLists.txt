lcdcheck_part(bus
  SOURCES bus.cpp read_driver.cpp
          parallel/bus_6800.cpp parallel/bus_8080.cpp
          serial/serial_bus.cpp serial/serial_framer.cpp
  USES lcdcheck_core lcdcheck_profiles)
