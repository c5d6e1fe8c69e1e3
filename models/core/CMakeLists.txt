lcdcheck_part(core
  SOURCES bus_table.cpp ledger.cpp pins.cpp result.cpp rule_table.cpp signal.cpp text.cpp
          text_encoding.cpp transfer.cpp units.cpp
  USES fmt::fmt)
target_include_directories(lcdcheck_core PUBLIC
  "$<BUILD_INTERFACE:${lcdcheck_SOURCE_DIR}/models/include>")
