lcdcheck_part(report_terminal
  SOURCES diagram_text.cpp log_text.cpp screen_text.cpp terminal.cpp transfer_list.cpp
  USES lcdcheck_report_diagnosis)
