find_package(ZLIB REQUIRED)

lcdcheck_part(os
  SOURCES cache.cpp environment.cpp files.cpp interruption.cpp lock.cpp process.cpp tool.cpp
  USES lcdcheck_core ZLIB::ZLIB)
