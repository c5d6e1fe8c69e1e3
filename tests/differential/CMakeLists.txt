find_package(nlohmann_json 3 REQUIRED)
lcdcheck_tests(differential
  SOURCES
    comparison.cpp differential_test.cpp features.cpp master.cpp notation.cpp pin_changes.cpp
    plan.cpp vhdl_features.cpp vhdl_master.cpp
    counters/batch.cpp counters/both_ways.cpp counters/skipping_test.cpp counters/verilog_forms.cpp
    counters/vhdl_forms.cpp
  USES lcdcheck_waves_read nlohmann_json::nlohmann_json
  FULL_ONLY ManyCounters)
add_dependencies(differential_tests lcdcheck)
set_tests_properties(ManyCounters PROPERTIES TIMEOUT 3600)
