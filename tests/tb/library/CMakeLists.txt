# Built as a user's bench is, but with the project's precompiled GoogleTest.
lcdcheck_tests(library OWN_MAIN SOURCES library_test.cpp USES lcdcheck::systemc lcdcheck_sc_main)

# An instrumented library cannot be linked into a plain outside project.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  return()
endif()

set(compiler "CXX=${CMAKE_CXX_COMPILER}"
  "CMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER}")
foreach(script moved_install fetch_content cpack)
  add_test(NAME Package.${script}
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh"
      "${lcdcheck_SOURCE_DIR}" "${lcdcheck_BINARY_DIR}")
  set_tests_properties(Package.${script} PROPERTIES LABELS package ENVIRONMENT "${compiler}")
endforeach()
# The longest test of all, so it starts first.
set_tests_properties(Package.fetch_content PROPERTIES COST 1000 TIMEOUT 1800)
# Both write the build folder's install manifest.
set_tests_properties(Package.moved_install Package.cpack PROPERTIES RESOURCE_LOCK install)
