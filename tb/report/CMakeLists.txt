find_package(PNG 1.6 REQUIRED)

# report.h lies below the parts in the folders, and all else here lies above them. So it has an
# include tree of its own.
set(tree "${lcdcheck_BINARY_DIR}/layers/lcdcheck_report_data")
file(MAKE_DIRECTORY "${tree}/tb/report")
file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/report.h" "${tree}/tb/report/report.h" SYMBOLIC)
add_library(lcdcheck_report_data INTERFACE)
target_include_directories(lcdcheck_report_data INTERFACE "$<BUILD_INTERFACE:${tree}>")
target_link_libraries(lcdcheck_report_data INTERFACE lcdcheck_core)

add_subdirectory(diagnosis)
add_subdirectory(terminal)
add_subdirectory(html)
add_subdirectory(ci)

lcdcheck_part(report
  SOURCES draft_file.cpp image.cpp png.cpp report_folder.cpp
  USES lcdcheck_report_ci lcdcheck_report_html lcdcheck_waves_write)
target_link_libraries(lcdcheck_report PRIVATE PNG::PNG)
