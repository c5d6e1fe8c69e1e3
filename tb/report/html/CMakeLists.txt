lcdcheck_part(report_html
  SOURCES diagram_svg.cpp html.cpp markup.cpp screen_svg.cpp
  USES lcdcheck_report_terminal)
lcdcheck_embed(lcdcheck_report_html report_style_sheets report.css)
