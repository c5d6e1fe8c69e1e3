lcdcheck_verilate(random_master "${CMAKE_CURRENT_SOURCE_DIR}/random_master.sv")
lcdcheck_verilate(registered_pins "${CMAKE_CURRENT_SOURCE_DIR}/registered_pins.sv")

# The random master again, as the --sc model of a textbook bench.
set(plain "${CMAKE_CURRENT_BINARY_DIR}/plain_master")
add_custom_command(OUTPUT "${plain}/model.cpp" "${plain}/Vplain_master.h"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf plain_master
  COMMAND "${LCDCHECK_VERILATOR}" --sc --x-initial 0 --prefix Vplain_master --Mdir plain_master
    "${CMAKE_CURRENT_SOURCE_DIR}/random_master.sv"
  COMMAND "${CMAKE_COMMAND}" -E chdir plain_master
    "${CMAKE_COMMAND}" -P "${lcdcheck_SOURCE_DIR}/tests/support/Verilate.cmake"
  DEPENDS random_master.sv VERBATIM)
add_custom_target(lcdcheck_vplain_master_sources DEPENDS "${plain}/model.cpp")
add_dependencies(lcdcheck_verilated_headers lcdcheck_vplain_master_sources)
add_library(lcdcheck_vplain_master STATIC "${plain}/model.cpp")
add_dependencies(lcdcheck_vplain_master lcdcheck_vplain_master_sources)
target_compile_options(lcdcheck_vplain_master PRIVATE -w -O0)
target_include_directories(lcdcheck_vplain_master SYSTEM PUBLIC "${plain}")
target_link_libraries(lcdcheck_vplain_master PUBLIC lcdcheck_verilated PkgConfig::SystemC)

lcdcheck_tests(bridge OWN_MAIN SOURCES bridge_test.cpp
  USES lcdcheck_bridge lcdcheck_sc_main lcdcheck_vplain_master lcdcheck_vrandom_master
       lcdcheck_vregistered_pins)
