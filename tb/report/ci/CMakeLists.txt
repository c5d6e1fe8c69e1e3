find_package(nlohmann_json 3.11 REQUIRED)
find_package(pugixml REQUIRED)

lcdcheck_part(report_ci SOURCES github.cpp json.cpp junit.cpp USES lcdcheck_report_terminal)
target_link_libraries(lcdcheck_report_ci PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml)
