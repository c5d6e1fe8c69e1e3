lcdcheck_part(reading SOURCES macro_watch.cpp reading.cpp source_files.cpp USES lcdcheck_constructs)
