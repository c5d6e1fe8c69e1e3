lcdcheck_part(verilator_program
  SOURCES installed.cpp listing.cpp log.cpp parser.cpp runner.cpp
  USES lcdcheck_reading nlohmann_json::nlohmann_json pugixml::pugixml)
