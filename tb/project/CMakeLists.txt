lcdcheck_part(project
  SOURCES arguments.cpp file_list.cpp firmware/elf.cpp firmware/firmware.cpp firmware/intel_hex.cpp
          memory_files.cpp memory_image.cpp saved_text.cpp source_names.cpp sources.cpp
  USES lcdcheck_os)
