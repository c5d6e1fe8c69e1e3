lcdcheck_part(project SOURCES memory_files.cpp source_names.cpp sources.cpp USES lcdcheck_os)
