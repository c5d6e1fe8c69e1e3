lcdcheck_part(reading SOURCES reading.cpp source_files.cpp USES lcdcheck_constructs)
