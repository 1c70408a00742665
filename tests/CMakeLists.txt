find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# Tells a target where the two programs are, so that it can run them.
function(use_programs target)
    
    add_dependencies(${target} agogic-cli agogic)
    target_compile_definitions(${target} PRIVATE CLI_PATH="$<TARGET_FILE:agogic-cli>"
        WINDOW_PATH="$<TARGET_FILE:agogic>" )
endfunction()

# Synthetic pieces, pianists, instruments and rooms.
add_library(test_support STATIC)
add_folders(test_support support studio)
target_link_libraries(test_support PUBLIC agogic_reports Qt6::Test
    PRIVATE BZip2::BZip2 Eigen3::Eigen PkgConfig::FluidSynth)
target_compile_definitions(test_support INTERFACE IS_SANITIZED=$<BOOL:${is_sanitized}>)
optimise_fully(test_support)
use_headers(test_support numerical_headers)

# A test takes longer to compile than to run, so tests are not optimised.
precompile_headers(test_headers LIBRARIES Qt6::Test Qt6::Widgets HEADERS <QApplication> <QJsonArray> <QJsonDocument>
    <QJsonObject> <QLabel> <QMainWindow> <QProcess> <QTemporaryDir> <QTest> <QTimer> <QTreeWidget>)

add_library(window_support STATIC)
add_folders(window_support fixtures)
target_link_libraries(window_support PUBLIC test_support agogic_window)

add_executable(agogic-tests main.cpp)
add_folders(agogic-tests app core fuzz threads widgets)
set_target_properties(agogic-tests PROPERTIES AUTOMOC ON)
target_link_libraries(agogic-tests PRIVATE window_support Eigen3::Eigen PkgConfig::Highway PkgConfig::RtMidi
    PkgConfig::Zip rapidcheck)
use_programs(agogic-tests)
use_headers(window_support test_headers)
use_headers(agogic-tests test_headers)
foreach(target test_headers window_support agogic-tests)
    target_compile_options(${target} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
endforeach()
# From Qt 6.8 on, the QTRY macros narrow their own timeouts.
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8 AND NOT MSVC)
    target_compile_options(agogic-tests PRIVATE -Wno-conversion)
endif()

# The tests of the threaded code by themselves, so that ThreadSanitizer needs no build of the window.
set(runner_of_threads agogic-tests)
if(AGOGIC_SANITIZERS STREQUAL thread)
    set(runner_of_threads agogic-thread-tests)
    add_executable(agogic-thread-tests main.cpp support/lesson.cpp support/synthetic.cpp support/synthetic_pianists.cpp
        ../app/jobs/job_runner.cpp ../app/playback/channel_state.cpp ../app/playback/sequencer.cpp
        ../app/playback/timed_output.cpp)
    add_folders(agogic-thread-tests threads)
    set_target_properties(agogic-thread-tests PROPERTIES AUTOMOC ON)
    target_compile_definitions(agogic-thread-tests PRIVATE IS_SANITIZED=1)
    target_link_libraries(agogic-thread-tests PRIVATE agogic_comparison Qt6::Test Qt6::Widgets)
endif()

set(environment QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8 LANGUAGE=en "RC_PARAMS=seed=1 max_success=60"
    TSAN_OPTIONS=ignore_noninstrumented_modules=1:halt_on_error=1 XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache
    LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/known_leaks.txt:print_suppressions=0)
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp)
foreach(source ${test_sources})
    cmake_path(GET source STEM name)
    if(source MATCHES "/tests/threads/[^/]*$")
        add_test(NAME ${name} COMMAND ${runner_of_threads} ${name})
        set_tests_properties(${name} PROPERTIES LABELS threads)
    else()
        add_test(NAME ${name} COMMAND agogic-tests ${name})
    endif()
    set_tests_properties(${name} PROPERTIES TIMEOUT 300 ENVIRONMENT "${environment}")
endforeach()

# These play to real sound and MIDI servers by the wall clock. Two of them give their JACK servers the same name.
set_tests_properties(microphone_test midi_port_test recording_test sound_device_test PROPERTIES LABELS real_time)
set_tests_properties(midi_port_test recording_test PROPERTIES RESOURCE_LOCK jack)

# Under the sanitizers these take most of the time, on arithmetic that shorter tests reach too.
set_tests_properties(audio_test beat_finder_test compare_page_test models_test properties_test tempo_test variation_test
    PROPERTIES LABELS long)

add_test(NAME layers_test
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/layers_test.sh ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake)

if(NOT AGOGIC_SANITIZERS AND EXISTS /etc/debian_version)
    add_test(NAME package_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/package_test.sh ${PROJECT_BINARY_DIR})
    set_tests_properties(package_test PROPERTIES ENVIRONMENT "${environment}" LABELS package)
endif()
