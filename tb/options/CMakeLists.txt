find_package(CLI11 2 REQUIRED)

lcdcheck_part(options
  SOURCES
    check.cpp command_line.cpp command_table.cpp config_file.cpp loose_forms.cpp merge_options.cpp
    option_table.cpp usage_errors.cpp
  USES lcdcheck_causes lcdcheck_project lcdcheck_report lcdcheck_rig CLI11::CLI11)
target_compile_definitions(lcdcheck_options PRIVATE
  LCDCHECK_VERSION="${PROJECT_VERSION}" LCDCHECK_DESCRIPTION="${PROJECT_DESCRIPTION}")
# CLI11 is slow to optimise, and runs once.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0)
