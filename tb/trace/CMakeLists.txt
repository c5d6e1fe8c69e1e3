lcdcheck_part(trace
  SOURCES nibble_phase.cpp pin_sampler.cpp replay.cpp signal_list.cpp
  USES lcdcheck_module lcdcheck_pins lcdcheck_report lcdcheck_waves_read)
