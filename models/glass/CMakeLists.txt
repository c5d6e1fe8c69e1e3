lcdcheck_part(glass SOURCES character.cpp frame.cpp small_font.cpp USES lcdcheck_core)
lcdcheck_embed(lcdcheck_glass small_font_files fonts/5x8.txt fonts/5x10.txt)
