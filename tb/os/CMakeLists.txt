find_package(ZLIB REQUIRED)

lcdcheck_part(os
  SOURCES
    cache.cpp cxx.cpp environment.cpp files.cpp interruption.cpp lock.cpp memo.cpp own_files.cpp
    process.cpp progress.cpp progress_text.cpp socket_pair.cpp status_line.cpp tool.cpp
  USES lcdcheck_core ZLIB::ZLIB)
target_compile_definitions(lcdcheck_os PRIVATE
  LCDCHECK_OWN_FILES_FROM_PROGRAM="${LCDCHECK_OWN_FILES_FROM_PROGRAM}")
