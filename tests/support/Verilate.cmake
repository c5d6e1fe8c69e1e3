# Verilates RTL for the tests at build time. Verilator's verilate() is not used, because it
# compiles the runtime again for each target and each generated file on its own.

if(CMAKE_SCRIPT_MODE_FILE)
  # The generated files have hashes in their names, so they can only be listed afterwards.
  file(GLOB sources RELATIVE "${CMAKE_CURRENT_BINARY_DIR}" "V*.cpp")
  list(TRANSFORM sources REPLACE ".+" "#include \"\\0\"\n")
  file(WRITE "model.cpp" ${sources})
  return()
endif()

find_program(LCDCHECK_VERILATOR verilator REQUIRED)
execute_process(COMMAND "${LCDCHECK_VERILATOR}" --getenv VERILATOR_ROOT
  OUTPUT_VARIABLE verilator_root OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
find_package(Threads REQUIRED)

add_library(lcdcheck_verilated STATIC
  "${verilator_root}/include/verilated.cpp" "${verilator_root}/include/verilated_threads.cpp")
target_include_directories(lcdcheck_verilated SYSTEM PUBLIC
  "${verilator_root}/include" "${verilator_root}/include/vltstd")
target_compile_options(lcdcheck_verilated PRIVATE -w -O1)
target_link_libraries(lcdcheck_verilated PUBLIC Threads::Threads)
set_target_properties(lcdcheck_verilated PROPERTIES UNITY_BUILD ON)

# Runs Verilator and compiles nothing: what clang-tidy needs.
add_custom_target(lcdcheck_verilated_headers)

# lcdcheck_verilate(TOP file... [OPTIONS option...])
# The module TOP as the library lcdcheck_vTOP, with the header VTOP.h.
function(lcdcheck_verilate top)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" OPTIONS)
  set(files ${ARG_UNPARSED_ARGUMENTS})
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${top}")
  add_custom_command(OUTPUT "${folder}/model.cpp" "${folder}/V${top}.h"
    COMMAND "${CMAKE_COMMAND}" -E rm -rf "${top}"
    COMMAND "${LCDCHECK_VERILATOR}" --cc -O3 -Wno-fatal --x-assign fast --x-initial fast
      --top-module ${top} --Mdir ${top} ${ARG_OPTIONS} ${files}
    COMMAND "${CMAKE_COMMAND}" -E chdir "${top}"
      "${CMAKE_COMMAND}" -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
    DEPENDS ${files} "${LCDCHECK_VERILATOR}"
    COMMENT "Verilating ${top}" VERBATIM)
  add_custom_target(lcdcheck_v${top}_sources DEPENDS "${folder}/model.cpp")
  add_dependencies(lcdcheck_verilated_headers lcdcheck_v${top}_sources)

  add_library(lcdcheck_v${top} STATIC "${folder}/model.cpp")
  add_dependencies(lcdcheck_v${top} lcdcheck_v${top}_sources)
  target_compile_options(lcdcheck_v${top} PRIVATE -w)
  target_include_directories(lcdcheck_v${top} SYSTEM PUBLIC "${folder}")
  target_link_libraries(lcdcheck_v${top} PUBLIC lcdcheck_verilated)
endfunction()
