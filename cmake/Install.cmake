# The translations, the guides and the example are inside the programs, so an installation works from any prefix.
include(GNUInstallDirs)
set(desktop_files ${PROJECT_SOURCE_DIR}/resources/desktop)
set(doc_folder ${CMAKE_INSTALL_DATAROOTDIR}/doc/agogic)

install(TARGETS agogic agogic-cli)
install(FILES ${desktop_files}/org.agogic.Agogic.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${desktop_files}/org.agogic.Agogic.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${desktop_files}/agogic.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/agogic.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
# The programs find the helper that engraves from their own folder.
cmake_path(SET helper_folder NORMALIZE ${CMAKE_INSTALL_BINDIR}/../share/agogic)
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/agogic/engraver DESTINATION ${helper_folder})
install(FILES README.md ${desktop_files}/copyright DESTINATION ${doc_folder})
install(DIRECTORY docs DESTINATION ${doc_folder})

# A manual page is made from its program's own help, so that the two cannot disagree.
find_program(HELP2MAN help2man)
function(add_manual_page program purpose)
    set(page ${PROJECT_BINARY_DIR}/${program}.1)
    add_custom_command(OUTPUT ${page}.gz
        COMMAND ${CMAKE_COMMAND} -E env QT_QPA_PLATFORM=offscreen
                ${HELP2MAN} --no-info --locale=C.UTF-8 --name=${purpose} --version-string=${PROJECT_VERSION}
                "--help-option=--language en --help" --include=${desktop_files}/manual_page.h2m --output=${page}
                $<TARGET_FILE:${program}>
        COMMAND gzip -9nf ${page}
        DEPENDS ${program} ${desktop_files}/manual_page.h2m
        VERBATIM
    )
    add_custom_target(${program}-manual ALL DEPENDS ${page}.gz)
    install(FILES ${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endfunction()
if(HELP2MAN AND NOT CMAKE_CROSSCOMPILING AND NOT AGOGIC_SANITIZERS)
    add_manual_page(agogic "see and hear how a piece was performed")
    add_manual_page(agogic-cli "analyse and compare musical performances")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME agogic)
set(CPACK_PACKAGE_CONTACT "The Agogic developers" CACHE STRING "The maintainer of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "see and hear how a piece was performed")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Agogic shows where a pianist held the tempo, slowed, pressed on or leaned on
a note, how they phrased, and how that differs from other players. It opens
audio, MIDI takes, scores and tables of onsets, and has a command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while the programs run, and so is hidden from dpkg-shlibdeps.
set(loaded_packages qt6-qpa-plugins musescore-general-soundfont-small fonts-inter fonts-dejavu-core fonts-liberation
    libqt6sql6-sqlite nodejs)
foreach(library libavformat libavcodec libavutil)
    string(REGEX MATCH "^[0-9]+" major "${Ffmpeg_${library}_VERSION}")
    list(APPEND loaded_packages ${library}${major})
endforeach()
list(JOIN loaded_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland, fonts-wqy-microhei, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS musescore3)
include(CPack)
