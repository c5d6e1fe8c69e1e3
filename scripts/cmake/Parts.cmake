# How the project's own targets are declared. None of this is installed.

# Gives TARGET the project's warnings, include paths and way of building.
function(lcdcheck_house_rules target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
    -fno-semantic-interposition $<$<BOOL:${LCDCHECK_WERROR}>:-Werror>)
  target_include_directories(${target} PRIVATE
    "${lcdcheck_SOURCE_DIR}" "${lcdcheck_SOURCE_DIR}/models/include")
  # One translation unit for each target halves the time of a clean build.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${LCDCHECK_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# lcdcheck_part(NAME SOURCES file... [USES library...])
# One folder of the source, as the static library lcdcheck_NAME.
function(lcdcheck_part name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;USES")
  add_library(lcdcheck_${name} STATIC ${ARG_SOURCES})
  lcdcheck_house_rules(lcdcheck_${name})
  target_link_libraries(lcdcheck_${name} PUBLIC ${ARG_USES})
endfunction()

# lcdcheck_embed(TARGET FUNCTION file...)
# Builds text files into TARGET, as `const std::vector<EmbeddedFile>& lcdcheck::FUNCTION()`.
function(lcdcheck_embed target function)
  set(entries "")
  foreach(file IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH file)
    cmake_path(GET file FILENAME name)
    file(READ "${file}" text)
    string(APPEND entries "      {\"${name}\", R\"embedded(${text})embedded\"sv},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
  endforeach()
  set(source "${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp")
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embedded.cpp.in" "${source}" @ONLY)
  target_sources(${target} PRIVATE "${source}")
endfunction()
