# An instrumented plug-in cannot be loaded into a plain simulator.
if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  set(in_simulators simulators_test.cpp)
endif()
lcdcheck_tests(plugin SOURCES c_interface_test.cpp ${in_simulators}
  USES lcdcheck_plugin lcdcheck_test_checked)
