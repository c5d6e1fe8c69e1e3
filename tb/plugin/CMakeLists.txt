add_library(lcdcheck_c_interface INTERFACE)
lcdcheck_own_headers(lcdcheck_c_interface INTERFACE)
target_include_directories(lcdcheck_c_interface INTERFACE include)
install(DIRECTORY include/lcdcheck TYPE INCLUDE)

# lcdcheck_loadable(TARGET)
# Makes TARGET fit to be loaded into a simulator, and puts it among the program's own files.
function(lcdcheck_loadable target)
  set(exports "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/exports.map")
  lcdcheck_house_rules(${target})
  # It has work to do when the process exits, so it must stay loaded.
  target_link_options(${target} PRIVATE "LINKER:--version-script=${exports}" LINKER:-z,nodelete)
  set_target_properties(${target} PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY "${LCDCHECK_OWN_FILES_BUILT}" INSTALL_RPATH "$ORIGIN"
    LINK_DEPENDS "${exports}")
  install(TARGETS ${target} LIBRARY DESTINATION "${LCDCHECK_OWN_FILES}")
  add_dependencies(lcdcheck_own_files ${target})
endfunction()

add_library(lcdcheck_plugin SHARED instance.cpp plugin.cpp)
lcdcheck_loadable(lcdcheck_plugin)
target_link_libraries(lcdcheck_plugin PUBLIC lcdcheck_c_interface PRIVATE lcdcheck_options)

foreach(file lcdcheck.v lcdcheck.vhd.in lcdcheck_dpi.sv lcdcheck_vpi.v)
  configure_file(hdl/${file} "${LCDCHECK_OWN_FILES_BUILT}/${file}" COPYONLY)
  install(FILES hdl/${file} DESTINATION "${LCDCHECK_OWN_FILES}")
endforeach()

add_subdirectory(vpi)
