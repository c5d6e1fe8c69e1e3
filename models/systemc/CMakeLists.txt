# Debian ships SystemC with a pkg-config file and no CMake package.
find_package(PkgConfig REQUIRED)
pkg_check_modules(SystemC REQUIRED IMPORTED_TARGET GLOBAL systemc)

lcdcheck_part(systemc
  SOURCES data_bus.cpp module_shell.cpp module_target.cpp modules.cpp
  USES lcdcheck_module PkgConfig::SystemC)
target_include_directories(lcdcheck_systemc PUBLIC
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
target_compile_definitions(lcdcheck_systemc PUBLIC SC_INCLUDE_DYNAMIC_PROCESSES)
