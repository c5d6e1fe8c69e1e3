find_package(nlohmann_json 3.11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(PNG 1.6 REQUIRED)

lcdcheck_part(report
  SOURCES
    cycles.cpp diagnosis.cpp diagram.cpp diagram_svg.cpp diagram_text.cpp draft_file.cpp github.cpp
    html.cpp image.cpp json.cpp junit.cpp log_text.cpp markup.cpp png.cpp report_folder.cpp
    screen_svg.cpp screen_text.cpp slack_table.cpp summary.cpp terminal.cpp transfer_list.cpp
  USES lcdcheck_core lcdcheck_waves_write)
lcdcheck_embed(lcdcheck_report report_style_sheets report.css)
target_link_libraries(lcdcheck_report
  PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml PNG::PNG)
