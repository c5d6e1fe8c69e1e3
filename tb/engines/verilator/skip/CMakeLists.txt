add_subdirectory(code)

lcdcheck_part(skip
  SOURCES
    arithmetic.cpp beat.cpp counter_search.cpp footprint.cpp interpreter.cpp loop_search.cpp
    run_log.cpp skipper.cpp stretch.cpp twin.cpp variables.cpp
  USES lcdcheck_bridge lcdcheck_skip_code)
