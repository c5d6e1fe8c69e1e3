if(NOT LCDCHECK_BENCH)
  return()
endif()

# The peers are built as Verilator's manual has it, with its own CMake package and at -O3.
find_package(verilator REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SystemC REQUIRED IMPORTED_TARGET systemc)

add_executable(make_dump make_dump.cpp)
lcdcheck_house_rules(make_dump)
add_custom_target(benchmarks DEPENDS lcdcheck make_dump)

# Further arguments go to verilate(), after those for Verilator itself.
function(lcdcheck_peer name source design)
  set(model "${CMAKE_CURRENT_BINARY_DIR}/${name}.model")
  add_executable(${name} ${source})
  target_include_directories(${name} SYSTEM PRIVATE "${model}")
  verilate(${name} SOURCES ${design} PREFIX Vmaster VERILATOR_ARGS -O3 ${ARGN}
    DIRECTORY "${model}" OPT_FAST -O3 OPT_GLOBAL -O3)
  target_compile_options(${name} PRIVATE -O3)
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
  add_dependencies(benchmarks ${name})
endfunction()

lcdcheck_peer(bare_refresher bare_loop.cpp refresher.sv)
lcdcheck_peer(bare_poller bare_loop.cpp poller.sv)
lcdcheck_peer(clocked_refresher clocked_loop.cpp refresher.sv SYSTEMC)
target_link_libraries(clocked_refresher PRIVATE PkgConfig::SystemC)
foreach(way 0 1 2)
  lcdcheck_peer(bare_waiter_${way} bare_loop.cpp waiter.sv -GWay=${way})
endforeach()
