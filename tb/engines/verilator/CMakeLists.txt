find_package(nlohmann_json 3 REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)

lcdcheck_part(verilator_engine
  SOURCES
    compiler.cpp generated_code.cpp idle_pins.cpp loaded_design.cpp net_probes.cpp plain_state.cpp
    program/installed.cpp program/listing.cpp program/log.cpp program/parser.cpp translator.cpp
    verilator_engine.cpp watchdog.cpp wrapper.cpp
  USES
    lcdcheck_bridge lcdcheck_engine nlohmann_json::nlohmann_json pugixml::pugixml Threads::Threads
    ${CMAKE_DL_LIBS})
lcdcheck_embed(lcdcheck_verilator_engine runtime_files
  ../../bridge/clock_edges.h runtime/design_link.h runtime/hooks.h runtime/loop.h runtime/readmem.h)
