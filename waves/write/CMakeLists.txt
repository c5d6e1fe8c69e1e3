lcdcheck_part(waves_write
  SOURCES bus_signals.cpp save_file.cpp vcd_merge.cpp vcd_writer.cpp
  USES lcdcheck_core)
