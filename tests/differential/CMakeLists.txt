lcdcheck_tests(differential
  SOURCES
    comparison.cpp differential_test.cpp features.cpp master.cpp notation.cpp plan.cpp
  USES lcdcheck_waves_read)
add_dependencies(differential_tests lcdcheck)
