lcdcheck_part(core
  SOURCES ledger.cpp pins.cpp result.cpp rule_table.cpp signal.cpp text.cpp transfer.cpp units.cpp
  USES fmt::fmt)
