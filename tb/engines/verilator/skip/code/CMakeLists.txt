lcdcheck_part(skip_code
  SOURCES
    builder.cpp calls.cpp cpp_tokens.cpp expressions.cpp library.cpp linker.cpp members.cpp
    reader.cpp statements.cpp
  USES lcdcheck_core)
