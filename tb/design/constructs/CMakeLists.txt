lcdcheck_part(constructs
  SOURCES
    mends/last_values.cpp mends/loops.cpp mends/places.cpp mends/rails.cpp mends/flip_flops.cpp
    mends/unknowns.cpp pass.cpp pruning.cpp searches/assignments.cpp searches/combinational.cpp
    searches/declarations.cpp searches/delays.cpp searches/floating.cpp searches/modules.cpp
    searches/numbers.cpp searches/stubs.cpp searches/time_zero.cpp searches/unknown.cpp table.cpp
  USES lcdcheck_cells)
