lcdcheck_part(project
  SOURCES arguments.cpp memory_files.cpp source_names.cpp sources.cpp
  USES lcdcheck_os)
