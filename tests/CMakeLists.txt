find_package(GTest REQUIRED)
include(GoogleTest)

# The layers do not bind the tests.
include_directories("${lcdcheck_SOURCE_DIR}")

# Tests are compiled without optimisation and share one precompiled GoogleTest: building them
# takes far longer than running them.
add_subdirectory(support)

# lcdcheck_tests(NAME SOURCES file... [USES library...] [OWN_MAIN])
# The program NAME_tests. CTest runs each case in a process of its own.
function(lcdcheck_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "OWN_MAIN" "" "SOURCES;USES")
  add_executable(${name}_tests ${ARG_SOURCES})
  lcdcheck_house_rules(${name}_tests)
  target_link_libraries(${name}_tests PRIVATE ${ARG_USES} lcdcheck_test_support)
  if(NOT ARG_OWN_MAIN)
    target_link_libraries(${name}_tests PRIVATE GTest::gmock_main)
  endif()
  target_precompile_headers(${name}_tests REUSE_FROM lcdcheck_test_support)
  # The same code model as the library that owns the precompiled header.
  set_target_properties(${name}_tests PROPERTIES POSITION_INDEPENDENT_CODE OFF)
  target_compile_options(${name}_tests PRIVATE -fPIC)
  gtest_discover_tests(${name}_tests
    DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES PROPERTIES LABELS ${name})
endfunction()

add_subdirectory(models/core)
add_subdirectory(models/profiles)
add_subdirectory(models/glass)
add_subdirectory(models/chips/hd44780)
add_subdirectory(models/chips/st7920)
add_subdirectory(models/chips/ks0108)
add_subdirectory(models/chips/t6963c)
add_subdirectory(models/bus)
add_subdirectory(models/module)
add_subdirectory(models/systemc)
add_subdirectory(driver_bugs)
add_subdirectory(waves/read)
add_subdirectory(waves/write)
add_subdirectory(tb/pins)
add_subdirectory(tb/report)
add_subdirectory(tb/trace)
add_subdirectory(tb/cosim)
add_subdirectory(tb/host)
add_subdirectory(tb/demo)
add_subdirectory(tb/library)
add_subdirectory(tb/cli)
add_subdirectory(rtl)
add_subdirectory(properties)
add_subdirectory(docs)
add_subdirectory(bench)
add_subdirectory(fuzz)
