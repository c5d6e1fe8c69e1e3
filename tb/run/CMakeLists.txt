lcdcheck_part(run
  SOURCES harness_search.cpp module_reset.cpp routes.cpp run.cpp
  USES lcdcheck_icarus_engine lcdcheck_options lcdcheck_verilator_engine)
