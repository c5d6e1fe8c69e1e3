add_subdirectory(write)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(read)
endif()
