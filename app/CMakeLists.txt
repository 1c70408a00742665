add_library(agogic_options STATIC
    options/console.cpp
    options/input_options.cpp
    options/language.cpp
    options/model_options.cpp
    options/usage.cpp
)
target_link_libraries(agogic_options PUBLIC agogic_core)
foreach(language de fr zh_CN)
    list(APPEND translations ${PROJECT_SOURCE_DIR}/translations/agogic_${language}.ts)
endforeach()
qt_add_translation(compiled_translations ${translations} OPTIONS -silent)
qt_add_resources(agogic_options translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_translations})

add_library(agogic_devices STATIC
    devices/microphone_recorder.cpp
    devices/midi_ports.cpp
    devices/midi_recorder.cpp
    devices/quiet_drivers.cpp
    devices/sound_stream.cpp
    devices/take_recorder.cpp
)
target_link_libraries(agogic_devices PUBLIC agogic_core PRIVATE PkgConfig::RtAudio PkgConfig::RtMidi)

add_executable(agogic-cli
    cli/bar_option.cpp
    cli/batch_command.cpp
    cli/blind_commands.cpp
    cli/collection_options.cpp
    cli/command_list.cpp
    cli/compare_command.cpp
    cli/dynamics_commands.cpp
    cli/edit_option.cpp
    cli/inspect_command.cpp
    cli/invocation.cpp
    cli/lesson_options.cpp
    cli/made_version.cpp
    cli/main.cpp
    cli/mark_options.cpp
    cli/record_command.cpp
    cli/recording_commands.cpp
    cli/render_command.cpp
    cli/review_commands.cpp
    cli/save_command.cpp
    cli/session.cpp
    cli/session_corrections.cpp
    cli/summaries.cpp
    cli/tempo_commands.cpp
)
target_link_libraries(agogic-cli PRIVATE agogic_devices agogic_options agogic_widgets)

# All of the window but its main(), so that tests can drive it.
add_library(agogic_window STATIC
    document/blind_session.cpp
    document/colour_book.cpp
    document/compare_link.cpp
    document/comparer.cpp
    document/corrections.cpp
    document/document.cpp
    document/drag_follower.cpp
    document/example.cpp
    document/exports.cpp
    document/focus.cpp
    document/listing.cpp
    document/live_take.cpp
    document/marks.cpp
    document/page_choice.cpp
    document/project_keeper.cpp
    document/recovery.cpp
    jobs/job_runner.cpp
    playback/channel_state.cpp
    playback/midi_output.cpp
    playback/output_slot.cpp
    playback/piano_output.cpp
    playback/sequencer.cpp
    playback/sound_mixer.cpp
    playback/sound_output.cpp
    playback/tapper.cpp
    playback/timed_output.cpp
    playback/transport.cpp
    window/compare_page.cpp
    window/compare_panel.cpp
    window/details_panel.cpp
    window/details_text.cpp
    window/edit_menu.cpp
    window/export_menu.cpp
    window/file_menu.cpp
    window/finding_card.cpp
    window/findings_list.cpp
    window/guide_window.cpp
    window/help_menu.cpp
    window/keyboard_focus.cpp
    window/lesson_menu.cpp
    window/listen_page.cpp
    window/listen_results.cpp
    window/listen_setup.cpp
    window/look.cpp
    window/main_window.cpp
    window/mark_menu.cpp
    window/meter_control.cpp
    window/notice.cpp
    window/notice_area.cpp
    window/page_parts.cpp
    window/page_switch.cpp
    window/parameters_choice.cpp
    window/phrase_length_control.cpp
    window/playback_menu.cpp
    window/preferences.cpp
    window/priors_dialog.cpp
    window/progress_page.cpp
    window/progress_strip.cpp
    window/record_menu.cpp
    window/recording_list.cpp
    window/save_dialog.cpp
    window/side_panel.cpp
    window/sound_status.cpp
    window/synthesis_control.cpp
    window/transport_bar.cpp
    window/trial_panel.cpp
    window/view_menu.cpp
    window/welcome_page.cpp
    ../resources/resources.qrc
)
set_target_properties(agogic_window PROPERTIES AUTOMOC ON AUTORCC ON)
target_link_libraries(agogic_window PUBLIC agogic_devices agogic_options agogic_widgets PRIVATE PkgConfig::RtMidi)

add_executable(agogic WIN32 window/launch.cpp window/main.cpp window/pictures.cpp)
target_link_libraries(agogic PRIVATE agogic_window)

compile_by_folder(agogic_options agogic_devices agogic-cli agogic_window agogic)
