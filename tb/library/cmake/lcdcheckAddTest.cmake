# lcdcheck_add_test(NAME SOURCES file... [RTL file... [TOP module] [SYSTEMC]
#                   [INCLUDE_DIRS folder...] [VERILATOR_ARGS argument...]])
#
# Makes the GoogleTest program NAME, and a CTest test for each of its cases. docs/library.md
# describes the arguments.
function(lcdcheck_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "SYSTEMC" "TOP" "SOURCES;RTL;INCLUDE_DIRS;VERILATOR_ARGS")
  if(ARG_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "lcdcheck_add_test(${name}): unknown arguments: ${ARG_UNPARSED_ARGUMENTS}")
  elseif(ARG_KEYWORDS_MISSING_VALUES MATCHES "RTL|TOP")
    message(FATAL_ERROR "lcdcheck_add_test(${name}): nothing follows ${CMAKE_MATCH_0}")
  elseif(NOT ARG_SOURCES)
    message(FATAL_ERROR "lcdcheck_add_test(${name}): name the test's C++ files after SOURCES")
  endif()

  if(NOT TARGET GTest::gmock)
    find_package(GTest 1.11 REQUIRED)
  endif()
  add_executable(${name} ${ARG_SOURCES} "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/test_main.cpp")
  target_link_libraries(${name} PRIVATE lcdcheck::systemc GTest::gmock)
  # Debian's SystemC refuses to link with any standard but its own.
  set_target_properties(${name} PROPERTIES CXX_STANDARD 17)

  if(ARG_RTL)
    find_package(verilator 5 REQUIRED HINTS $ENV{VERILATOR_ROOT})
    set(options "")
    if(ARG_TOP)
      list(APPEND options TOP_MODULE ${ARG_TOP} PREFIX V${ARG_TOP})
    endif()
    if(ARG_SYSTEMC)
      list(APPEND options SYSTEMC)
    endif()
    # As in `lcdcheck run`, lint does not stop a check and delays in clocked logic are ignored.
    # A --sc model must have the kernel's precision.
    set(arguments -Wno-fatal --no-timing --timescale-override /1ps ${ARG_VERILATOR_ARGS})
    verilate(${name} ${options} SOURCES ${ARG_RTL} INCLUDE_DIRS ${ARG_INCLUDE_DIRS}
      VERILATOR_ARGS ${arguments})

    if(TARGET lcdcheck::internal_rtl_check AND NOT CMAKE_CROSSCOMPILING)
      list(TRANSFORM ARG_INCLUDE_DIRS PREPEND -I)
      list(TRANSFORM ARG_TOP PREPEND "--top-module;")
      get_filename_component(verilator_folder "${VERILATOR_BIN}" DIRECTORY)
      add_custom_command(TARGET ${name} PRE_LINK
        COMMAND "${CMAKE_COMMAND}" -E env "PATH=${verilator_folder}:$ENV{PATH}"
          $<TARGET_FILE:lcdcheck::internal_rtl_check>
          ${arguments} ${ARG_INCLUDE_DIRS} ${ARG_TOP} ${ARG_RTL}
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}" VERBATIM)
    endif()
  endif()

  include(GoogleTest)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_PREFIX ${name}.)
endfunction()
