# How the project's own targets are declared. None of this is installed.

# Gives TARGET the project's warnings and way of building.
function(lcdcheck_house_rules target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
    -fno-semantic-interposition $<$<BOOL:${LCDCHECK_WERROR}>:-Werror>)
  # One translation unit for each target halves the time of a clean build.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${LCDCHECK_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# Puts this folder's headers on the include path of TARGET, with SCOPE, under their full names.
#
# This is what keeps the layers. The root of the source is on no include path; each target has a
# tree of links to its own headers, and inherits the trees of the parts that it uses.
function(lcdcheck_own_headers target scope)
  set(tree "${lcdcheck_BINARY_DIR}/layers/${target}")
  cmake_path(RELATIVE_PATH CMAKE_CURRENT_SOURCE_DIR BASE_DIRECTORY "${lcdcheck_SOURCE_DIR}"
    OUTPUT_VARIABLE folder)
  file(REMOVE_RECURSE "${tree}")
  file(MAKE_DIRECTORY "${tree}/${folder}")
  file(GLOB entries CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *)
  foreach(entry IN LISTS entries)
    set(path "${CMAKE_CURRENT_SOURCE_DIR}/${entry}")
    # A folder with a CMakeLists.txt is another part.
    if(entry MATCHES "\\.h$" OR (IS_DIRECTORY "${path}" AND NOT EXISTS "${path}/CMakeLists.txt"))
      file(CREATE_LINK "${path}" "${tree}/${folder}/${entry}" SYMBOLIC)
    endif()
  endforeach()
  target_include_directories(${target} ${scope} "$<BUILD_INTERFACE:${tree}>")
endfunction()

# lcdcheck_part(NAME SOURCES file... [USES library...])
# One folder of the source, as the static library lcdcheck_NAME. It can include the headers of the
# parts that it USES and of those below them, and no others.
function(lcdcheck_part name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;USES")
  add_library(lcdcheck_${name} STATIC ${ARG_SOURCES})
  lcdcheck_house_rules(lcdcheck_${name})
  lcdcheck_own_headers(lcdcheck_${name} PUBLIC)
  target_link_libraries(lcdcheck_${name} PUBLIC ${ARG_USES})
endfunction()

# lcdcheck_embed(TARGET FUNCTION file...)
# Builds text files into TARGET, as `const std::vector<EmbeddedFile>& lcdcheck::FUNCTION()`.
function(lcdcheck_embed target function)
  set(entries "")
  foreach(file IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH file NORMALIZE)
    cmake_path(GET file FILENAME name)
    file(READ "${file}" text)
    string(APPEND entries "      {\"${name}\", R\"embedded(${text})embedded\"sv},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
  endforeach()
  set(source "${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp")
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embedded.cpp.in" "${source}" @ONLY)
  target_sources(${target} PRIVATE "${source}")
endfunction()
