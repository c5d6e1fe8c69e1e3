lcdcheck_part(bridge SOURCES bridge.cpp decoupled_design.cpp lookahead.cpp USES lcdcheck_systemc)
target_include_directories(lcdcheck_bridge PUBLIC
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
