find_package(Threads REQUIRED)
add_subdirectory(skip)

lcdcheck_part(verilator_engine
  SOURCES
    compiler.cpp generated_code.cpp pin_states.cpp loaded_design.cpp net_probes.cpp plain_state.cpp
    shares.cpp translator.cpp verilator_engine.cpp watchdog.cpp wrapper.cpp
  USES
    lcdcheck_bridge lcdcheck_engine lcdcheck_skip lcdcheck_verilator_program Threads::Threads
    ${CMAKE_DL_LIBS})
lcdcheck_embed(lcdcheck_verilator_engine runtime_files
  ../../bridge/clock_edges.h runtime/design_link.h runtime/hooks.h runtime/loop.h runtime/readmem.h)
