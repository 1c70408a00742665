find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_library(test_support STATIC support/lesson.cpp support/marked_study.cpp support/other_tools.cpp
    support/simulated_tempo.cpp
    support/synthetic.cpp support/synthetic_pianists.cpp support/tempo_by_force.cpp)
target_link_libraries(test_support PUBLIC agogic_core Qt6::Test PRIVATE BZip2::BZip2 Eigen3::Eigen)

add_library(test_studio STATIC
    studio/instruments.cpp
    studio/limping.cpp
    studio/room.cpp
    studio/sampled_instrument.cpp
    studio/sound_files.cpp
)
target_link_libraries(test_studio PUBLIC test_support PRIVATE PkgConfig::FluidSynth)

add_library(window_support STATIC support/window_fixture.cpp)
target_link_libraries(window_support PUBLIC test_studio agogic_window)

add_library(fuzz_targets STATIC fuzz/targets.cpp)
target_link_libraries(fuzz_targets PUBLIC test_support)
add_library(fuzzer OBJECT fuzz/fuzzer.cpp)
target_link_libraries(fuzzer PUBLIC fuzz_targets)
if(AGOGIC_FUZZER)
    add_executable(agogic-fuzz)
    target_link_libraries(agogic-fuzz PRIVATE fuzzer -fsanitize=fuzzer)
endif()

compile_by_folder(test_support test_studio)

# A test takes longer to compile than to run, so tests share their headers and are not optimised.
add_library(test_headers INTERFACE)
target_link_libraries(test_headers INTERFACE Qt6::Test Qt6::Widgets)
# Some libraries bring -pthread, and a precompiled header serves only those who agree on it.
target_compile_options(test_headers INTERFACE "$<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0;-pthread>")
file(CONFIGURE OUTPUT shared_headers.cpp CONTENT "int main() {}\n")
add_executable(shared_headers ${CMAKE_CURRENT_BINARY_DIR}/shared_headers.cpp)
target_link_libraries(shared_headers PRIVATE test_headers)
target_precompile_headers(shared_headers PRIVATE <algorithm> <cmath> <functional> <map> <memory> <random> <span>
    <stop_token> <QJsonArray> <QJsonDocument> <QJsonObject> <QMainWindow> <QProcess> <QTemporaryDir> <QTest>)

function(agogic_test source)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE test_studio test_headers ${ARGN})
    target_precompile_headers(${name} REUSE_FROM shared_headers)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES
        TIMEOUT 900
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=en;RC_PARAMS=seed=1 max_success=60"
    )
    set_property(TEST ${name} APPEND PROPERTY ENVIRONMENT
        "LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/known_leaks.txt:print_suppressions=0")
endfunction()

agogic_test(core/tempo/tempo_test.cpp Eigen3::Eigen rapidcheck)
agogic_test(core/tempo/vector_search_test.cpp Eigen3::Eigen PkgConfig::Highway)
agogic_test(core/tempo/models_test.cpp Eigen3::Eigen)
agogic_test(core/phrasing/segmentation_test.cpp Eigen3::Eigen rapidcheck)
agogic_test(core/compare/peak_matching_test.cpp rapidcheck)
agogic_test(core/compare/collection_math_test.cpp Eigen3::Eigen)
agogic_test(core/compare/variation_test.cpp Eigen3::Eigen)
# Its matrices are large.
set_source_files_properties(core/compare/variation_test.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS -O1)
agogic_test(core/analysis/comparison_test.cpp)
agogic_test(core/dynamics/basis_model_test.cpp Eigen3::Eigen)
agogic_test(core/dynamics/voices_test.cpp Eigen3::Eigen)
agogic_test(core/analysis/dynamics_test.cpp)
agogic_test(core/analysis/intentions_test.cpp)
agogic_test(core/analysis/phrase_levels_test.cpp)
agogic_test(core/analysis/rubato_test.cpp)
agogic_test(core/io/parameter_table_test.cpp)
agogic_test(core/io/table_test.cpp)
agogic_test(core/io/midi_test.cpp)
agogic_test(core/io/other_tools_test.cpp)
agogic_test(core/io/musicxml_test.cpp PkgConfig::Zip)
agogic_test(core/io/report_test.cpp)
agogic_test(core/io/match_test.cpp)
agogic_test(core/io/sound_test.cpp)
agogic_test(core/hearing/hearing_test.cpp PkgConfig::Highway)
agogic_test(core/render/sound_render_test.cpp)
agogic_test(core/analysis/audio_test.cpp)
agogic_test(core/align/beat_finder_test.cpp)
agogic_test(core/align/note_alignment_test.cpp)
agogic_test(core/project/project_test.cpp)
agogic_test(core/analysis/placement_test.cpp)
agogic_test(core/analysis/unscored_test.cpp)
agogic_test(core/analysis/collection_test.cpp)
agogic_test(core/analysis/analysis_test.cpp)
agogic_test(core/analysis/review_test.cpp)
agogic_test(core/analysis/blind_test.cpp)
agogic_test(core/analysis/properties_test.cpp rapidcheck)
agogic_test(fuzz/found_test.cpp fuzz_targets)
agogic_test(widgets/figure_test.cpp window_support)
agogic_test(app/cli/cli_test.cpp)
agogic_test(app/cli/compare_cli_test.cpp)
agogic_test(app/cli/models_cli_test.cpp)
agogic_test(app/cli/lesson_cli_test.cpp)
agogic_test(app/cli/harm_test.cpp)
agogic_test(app/jobs/job_runner_test.cpp agogic_window)
agogic_test(app/playback/sequencer_test.cpp agogic_window)
agogic_test(app/playback/sound_mixer_test.cpp agogic_window)
agogic_test(app/playback/sound_device_test.cpp window_support)
agogic_test(app/playback/midi_port_test.cpp window_support PkgConfig::RtMidi)
agogic_test(app/window/lanes_test.cpp window_support)
agogic_test(app/window/files_test.cpp window_support)
agogic_test(app/window/editing_test.cpp window_support)
agogic_test(app/window/saving_test.cpp window_support)
agogic_test(app/devices/recording_test.cpp window_support PkgConfig::RtMidi)
agogic_test(app/devices/microphone_test.cpp window_support)
agogic_test(app/window/audio_window_test.cpp window_support)
agogic_test(app/window/dynamics_lane_test.cpp window_support)
agogic_test(app/window/models_window_test.cpp window_support)
agogic_test(app/window/compare_page_test.cpp window_support)
agogic_test(app/window/lesson_window_test.cpp window_support)

string(LENGTH "${AGOGIC_SANITIZERS}" is_sanitized)
foreach(name cli_test compare_cli_test harm_test lesson_cli_test models_cli_test microphone_test recording_test)
    add_dependencies(${name} agogic-cli agogic)
    target_compile_definitions(${name} PRIVATE
        CLI_PATH="$<TARGET_FILE:agogic-cli>" WINDOW_PATH="$<TARGET_FILE:agogic>"
        IS_SANITIZED=$<BOOL:${is_sanitized}>
    )
endforeach()
# They play in real time, so nothing else may compete for the processor.
set_tests_properties(editing_test lanes_test microphone_test midi_port_test recording_test sound_device_test
    PROPERTIES RUN_SERIAL ON LABELS real_time)

# The rest is made only as it is for users.
if(AGOGIC_SANITIZERS)
    return()
endif()

if(EXISTS /etc/debian_version)
    add_test(NAME package_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/package_test.sh ${PROJECT_BINARY_DIR})
    set_tests_properties(package_test PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=en")
endif()

add_executable(agogic-train
    training/examples.cpp
    training/improviser.cpp
    training/learner.cpp
    training/train.cpp
    training/weight_gradient.cpp
)
target_link_libraries(agogic-train PRIVATE test_studio PkgConfig::Highway)

add_executable(agogic-fit-phrases training/fit_phrases.cpp)
target_link_libraries(agogic-fit-phrases PRIVATE agogic_core Eigen3::Eigen)

add_executable(agogic-bench-audio benchmarks/audio_accuracy.cpp)
target_link_libraries(agogic-bench-audio PRIVATE test_studio)

add_executable(agogic-bench-models benchmarks/model_accuracy.cpp)
target_link_libraries(agogic-bench-models PRIVATE test_support)

add_executable(agogic-bench
    benchmarks/benchmarks.cpp
    benchmarks/engine_timing.cpp
    benchmarks/inputs.cpp
    benchmarks/program_timing.cpp
    benchmarks/window_timing.cpp
)
target_link_libraries(agogic-bench PRIVATE window_support benchmark::benchmark)
add_dependencies(agogic-bench agogic-cli agogic)
target_compile_definitions(agogic-bench PRIVATE CLI_PATH="$<TARGET_FILE:agogic-cli>" WINDOW_PATH="$<TARGET_FILE:agogic>")
compile_by_folder(agogic-bench)
