find_package(Iconv REQUIRED)

set(LCDCHECK_UNIFONT "/usr/share/unifont/unifont.hex" CACHE FILEPATH
  "GNU Unifont in its .hex form, which is read at run time to draw an ST7920's text")

lcdcheck_part(glass
  SOURCES character.cpp double_byte.cpp frame.cpp small_font.cpp unifont.cpp
  USES lcdcheck_core Iconv::Iconv)
lcdcheck_embed(lcdcheck_glass small_font_files fonts/5x8.txt fonts/5x10.txt)
set_source_files_properties(unifont.cpp PROPERTIES
  COMPILE_DEFINITIONS LCDCHECK_UNIFONT="${LCDCHECK_UNIFONT}")
