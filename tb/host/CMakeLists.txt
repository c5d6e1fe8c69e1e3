# The firmware sees nothing of the simulation but an abstract register interface.
lcdcheck_part(drivers
  SOURCES
    drivers/driver.cpp drivers/hd44780_driver.cpp drivers/ks0108_driver.cpp drivers/port.cpp
    drivers/st7920_driver.cpp drivers/t6963c_driver.cpp drivers/timing.cpp
  USES lcdcheck_profiles)
