# What both programs use.
add_library(agogic_app STATIC)
add_folders(agogic_app devices handout options scenes)
target_link_libraries(agogic_app PUBLIC agogic_widgets agogic_library PRIVATE PkgConfig::RtAudio PkgConfig::RtMidi
    ${Pulse_LINK_LIBRARIES})
foreach(language de fr zh_CN)
    list(APPEND translations ${PROJECT_SOURCE_DIR}/translations/agogic_${language}.ts)
endforeach()
qt_add_translation(compiled_translations ${translations} OPTIONS -silent)
qt_add_resources(agogic_app translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_translations})
set(page_folder ${PROJECT_SOURCE_DIR}/resources/handout)
qt_add_resources(agogic_app handout
    PREFIX /handout BASE ${page_folder} FILES ${page_folder}/page.html ${page_folder}/page.css ${page_folder}/page.js)

add_executable(agogic-cli)
add_folders(agogic-cli cli)
target_link_libraries(agogic-cli PRIVATE agogic_app)

# All of the window but its main(), so that tests can drive it.
add_library(agogic_window STATIC ../resources/resources.qrc)
add_folders(agogic_window jobs playback session
    window/compare window/controls window/corpus window/export window/lesson window/listening window/performance
    window/score window/library window/live window/practice window/shell)
set_target_properties(agogic_window PROPERTIES AUTOMOC ON AUTORCC ON)
target_link_libraries(agogic_window PUBLIC agogic_app PRIVATE PkgConfig::RtMidi)

add_executable(agogic WIN32)
add_sources(agogic window/launch.cpp window/main.cpp window/pictures.cpp)
target_link_libraries(agogic PRIVATE agogic_window)

foreach(target agogic_app agogic-cli agogic_window agogic)
    optimise_lightly(${target})
    use_headers(${target} widget_headers)
endforeach()
