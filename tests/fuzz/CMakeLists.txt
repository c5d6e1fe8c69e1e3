# cmake --preset fuzz && cmake --build --preset fuzz, then run build/fuzz/tests/fuzz/NAME_fuzzer.
if(NOT LCDCHECK_FUZZ)
  return()
endif()

add_custom_target(fuzzers)

function(lcdcheck_fuzzer name library)
  add_executable(${name}_fuzzer ${name}_fuzzer.cpp)
  lcdcheck_house_rules(${name}_fuzzer)
  target_link_libraries(${name}_fuzzer PRIVATE ${library} -fsanitize=fuzzer)
  add_dependencies(fuzzers ${name}_fuzzer)
endfunction()

lcdcheck_fuzzer(csv lcdcheck_waves_read)
lcdcheck_fuzzer(file_list lcdcheck_project)
lcdcheck_fuzzer(icarus lcdcheck_icarus_engine)
lcdcheck_fuzzer(memory_image lcdcheck_project)
lcdcheck_fuzzer(options lcdcheck_options)
lcdcheck_fuzzer(pins lcdcheck_pins)
lcdcheck_fuzzer(sigrok lcdcheck_waves_read)
lcdcheck_fuzzer(units lcdcheck_core)
lcdcheck_fuzzer(vcd lcdcheck_waves_read)
lcdcheck_fuzzer(verilog lcdcheck_constructs)
