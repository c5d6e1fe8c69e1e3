# What needs no SystemC, and so can be tested without an sc_main.
lcdcheck_part(cli SOURCES flags.cpp reference.cpp USES lcdcheck_options)

add_executable(lcdcheck commands.cpp main.cpp)
lcdcheck_house_rules(lcdcheck)
target_link_libraries(lcdcheck PRIVATE lcdcheck_cli lcdcheck_demo lcdcheck_run lcdcheck_trace)
add_dependencies(lcdcheck lcdcheck_own_files)
set_target_properties(lcdcheck PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${lcdcheck_BINARY_DIR}/bin")
install(TARGETS lcdcheck)

add_subdirectory(pages)
