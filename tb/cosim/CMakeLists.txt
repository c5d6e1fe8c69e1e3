lcdcheck_part(bridge SOURCES bridge.cpp lookahead.cpp USES lcdcheck_systemc)
target_include_directories(lcdcheck_bridge PUBLIC
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")

# A project that takes lcdcheck in as a library has no use for `lcdcheck run`.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

find_package(nlohmann_json 3 REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)

lcdcheck_part(cosim
  SOURCES
    bench.cpp cache.cpp compiler.cpp design_output.cpp files.cpp generated_code.cpp input_bits.cpp
    input_hints.cpp installed_verilator.cpp interruption.cpp loaded_design.cpp long_delays.cpp
    memory_files.cpp port_list.cpp procedural_z.cpp run.cpp source_check.cpp source_names.cpp
    stimulus.cpp syntax_tree.cpp tool.cpp verilator.cpp verilator_log.cpp wrapper.cpp z_literals.cpp
  USES
    lcdcheck_bridge lcdcheck_pins lcdcheck_report nlohmann_json::nlohmann_json pugixml::pugixml Threads::Threads
    ZLIB::ZLIB ${CMAKE_DL_LIBS})
lcdcheck_embed(lcdcheck_cosim runtime_files
  runtime/clock_edges.h runtime/design_link.h runtime/harness.h runtime/hooks.h runtime/readmem.h)
