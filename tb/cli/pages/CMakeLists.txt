# The man page and the shells' completion, made from their templates and the option table.
add_executable(lcdcheck_fill_in completion.cpp main.cpp man_page.cpp)
lcdcheck_house_rules(lcdcheck_fill_in)
lcdcheck_own_headers(lcdcheck_fill_in PRIVATE)
target_link_libraries(lcdcheck_fill_in PRIVATE lcdcheck_options)
target_compile_definitions(lcdcheck_fill_in PRIVATE LCDCHECK_VERSION="${PROJECT_VERSION}")

set(pages lcdcheck.1 lcdcheck.bash lcdcheck.zsh)
foreach(page IN LISTS pages)
  add_custom_command(OUTPUT ${page}
    COMMAND lcdcheck_fill_in "${CMAKE_CURRENT_SOURCE_DIR}/${page}.in" ${page}
    DEPENDS lcdcheck_fill_in ${page}.in VERBATIM)
endforeach()
add_custom_target(lcdcheck_pages ALL DEPENDS ${pages})

set(made "${CMAKE_CURRENT_BINARY_DIR}")
install(FILES "${made}/lcdcheck.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${made}/lcdcheck.bash" RENAME lcdcheck
  DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
# Under /usr, Debian's zsh looks only in the second.
foreach(folder site-functions vendor-completions)
  install(FILES "${made}/lcdcheck.zsh" RENAME _lcdcheck
    DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/${folder}")
endforeach()
