if(NOT LCDCHECK_BENCH)
  return()
endif()

# The peers are built as Verilator's manual has it, with its own CMake package and at -O3.
find_package(verilator REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SystemC REQUIRED IMPORTED_TARGET systemc)

function(lcdcheck_peer name source design)
  set(model "${CMAKE_CURRENT_BINARY_DIR}/${name}.model")
  add_executable(${name} ${source})
  target_include_directories(${name} SYSTEM PRIVATE "${model}")
  verilate(${name} ${ARGN} SOURCES ${design} PREFIX Vmaster VERILATOR_ARGS -O3
    DIRECTORY "${model}" OPT_FAST -O3 OPT_GLOBAL -O3)
  target_compile_options(${name} PRIVATE -O3)
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
endfunction()

lcdcheck_peer(bare_refresher bare_loop.cpp refresher.sv)
lcdcheck_peer(bare_poller bare_loop.cpp poller.sv)
lcdcheck_peer(clocked_refresher clocked_loop.cpp refresher.sv SYSTEMC)
target_link_libraries(clocked_refresher PRIVATE PkgConfig::SystemC)

add_executable(make_dump make_dump.cpp)
lcdcheck_house_rules(make_dump)

add_custom_target(benchmarks DEPENDS lcdcheck bare_refresher bare_poller clocked_refresher make_dump)
