lcdcheck_part(constructs
  SOURCES
    pass.cpp rails.cpp registers.cpp searches/assignments.cpp searches/combinational.cpp
    searches/declarations.cpp searches/delays.cpp searches/floating.cpp searches/modules.cpp
    searches/numbers.cpp searches/time_zero.cpp table.cpp
  USES lcdcheck_design)
