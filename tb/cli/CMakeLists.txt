find_package(CLI11 2 REQUIRED)

lcdcheck_part(options
  SOURCES command_line.cpp config_file.cpp merge_options.cpp option_table.cpp progress_bar.cpp
          reference.cpp
  USES lcdcheck_cosim lcdcheck_trace CLI11::CLI11)
target_compile_definitions(lcdcheck_options PRIVATE
  LCDCHECK_VERSION="${PROJECT_VERSION}" LCDCHECK_DESCRIPTION="${PROJECT_DESCRIPTION}")
# CLI11 is slow to optimise, and runs once.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(lcdcheck check.cpp commands.cpp main.cpp)
lcdcheck_house_rules(lcdcheck)
target_link_libraries(lcdcheck PRIVATE
  lcdcheck_options lcdcheck_report lcdcheck_trace lcdcheck_cosim lcdcheck_demo)
set_target_properties(lcdcheck PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${lcdcheck_BINARY_DIR}/bin")
install(TARGETS lcdcheck)
