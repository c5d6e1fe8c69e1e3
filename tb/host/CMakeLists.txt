lcdcheck_part(host
  SOURCES
    access_log.cpp buses/apb.cpp buses/avalon.cpp buses/axi_lite.cpp buses/port_search.cpp
    buses/wishbone.cpp driver/build.cpp driver/call_sites.cpp driver/driver.cpp host_wiring.cpp
    processor.cpp program.cpp script/script.cpp script/statements.cpp
  USES lcdcheck_project lcdcheck_rig)
lcdcheck_embed(lcdcheck_host driver_files include/lcdcheck/host.h driver/call.h driver/runtime.cpp)
install(DIRECTORY include/lcdcheck TYPE INCLUDE)

# lcdcheck compiles this into each driver. Here it only meets the warnings and the linters.
add_library(lcdcheck_driver_runtime OBJECT driver/runtime.cpp)
lcdcheck_house_rules(lcdcheck_driver_runtime)
target_include_directories(lcdcheck_driver_runtime PRIVATE include)
