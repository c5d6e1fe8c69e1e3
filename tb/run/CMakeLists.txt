lcdcheck_part(run SOURCES run.cpp USES lcdcheck_options lcdcheck_verilator_engine)
