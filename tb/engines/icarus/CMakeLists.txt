lcdcheck_part(icarus_engine
  SOURCES harness_module.cpp icarus_engine.cpp listing.cpp session.cpp source_edits.cpp tools.cpp
    visible_state.cpp
  USES lcdcheck_c_interface lcdcheck_engine)
lcdcheck_embed(lcdcheck_icarus_engine pins_module_files ../../plugin/hdl/lcdcheck_vpi.v)

# The plug-in's own front, with the rig of `lcdcheck run` behind the C interface.
add_library(lcdcheck_icarus_vpi MODULE
  vpi/connection.cpp vpi/gauge.cpp vpi/host_port.cpp vpi/module.cpp vpi/power_up.cpp)
lcdcheck_loadable(lcdcheck_icarus_vpi)
lcdcheck_own_headers(lcdcheck_icarus_vpi PRIVATE)
target_link_libraries(lcdcheck_icarus_vpi PRIVATE lcdcheck_vpi_front)
set_target_properties(lcdcheck_icarus_vpi PROPERTIES PREFIX "" OUTPUT_NAME lcdcheck_run SUFFIX .vpi)
