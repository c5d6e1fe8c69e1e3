lcdcheck_part(run
  SOURCES harness_search.cpp memories.cpp module_reset.cpp plusargs.cpp routes.cpp run.cpp
  USES lcdcheck_host lcdcheck_icarus_engine lcdcheck_options lcdcheck_verilator_engine)
