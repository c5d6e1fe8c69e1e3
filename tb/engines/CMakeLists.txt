lcdcheck_part(engine
  SOURCES design_output.cpp harness.cpp
  USES lcdcheck_reading lcdcheck_rig)

add_subdirectory(icarus)
add_subdirectory(verilator)
