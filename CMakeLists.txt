cmake_minimum_required(VERSION 3.25)
project(lcdcheck
  VERSION 1.0.0
  DESCRIPTION "Checks LCD bus masters against the controllers' datasheets"
  LANGUAGES CXX)

option(LCDCHECK_WERROR "Treat compiler warnings as errors" OFF)
option(LCDCHECK_UNITY "Compile each part as one translation unit" ON)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  option(BUILD_TESTING "Build the tests" ON)
endif()

# Debian's SystemC is built as C++17, and refuses to link with any other standard.
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

include(GNUInstallDirs)
include(scripts/cmake/Parts.cmake)
find_package(fmt 9 REQUIRED)

add_subdirectory(models)
add_subdirectory(waves)
add_subdirectory(tb)

if(PROJECT_IS_TOP_LEVEL)
  include(scripts/cmake/Packages.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_language(C)
  enable_testing()
  add_subdirectory(tests)
endif()
