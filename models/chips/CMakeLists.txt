lcdcheck_part(chip SOURCES ram.cpp USES lcdcheck_profiles)

add_subdirectory(character)
add_subdirectory(hd44780)
add_subdirectory(st7920)
add_subdirectory(ks0108)
add_subdirectory(t6963c)
