lcdcheck_part(trace
  SOURCES fst2vcd.cpp nibble_phase.cpp pin_sampler.cpp player.cpp recording.cpp
          replay.cpp sampling.cpp signal_list.cpp
  USES lcdcheck_options lcdcheck_waves_read)
