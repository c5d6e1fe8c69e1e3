lcdcheck_part(pins
  SOURCES bus.cpp bus_search.cpp connection.cpp interface.cpp lead.cpp pin_map.cpp pin_names.cpp
    request.cpp
  USES lcdcheck_core)
