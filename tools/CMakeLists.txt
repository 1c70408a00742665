# Programs for developers. Each is built by the script that runs it, or with the target `tools`.
find_package(benchmark QUIET)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_custom_target(tools)

function(add_tool name)
    cmake_parse_arguments(PARSE_ARGV 1 given "" "" "SOURCES;USES")
    add_executable(${name} EXCLUDE_FROM_ALL ${given_SOURCES})
    target_link_libraries(${name} PRIVATE ${given_USES})
    add_dependencies(tools ${name})
endfunction()

add_tool(agogic-train USES test_support Eigen3::Eigen PkgConfig::Highway SOURCES
    training/examples.cpp training/improviser.cpp training/learner.cpp training/recorded_piano.cpp training/soap.cpp
    training/train.cpp training/weight_gradient.cpp)
add_tool(agogic-fit-phrases USES agogic_reports Eigen3::Eigen SOURCES training/fit_phrases.cpp)
add_tool(agogic-bench-audio USES test_support SOURCES benchmarks/audio_accuracy.cpp)
add_tool(agogic-bench-follow USES test_support SOURCES benchmarks/following.cpp)
add_tool(agogic-bench-models USES test_support SOURCES benchmarks/model_accuracy.cpp)

if(benchmark_FOUND)
    add_tool(agogic-bench USES window_support benchmark::benchmark)
    add_sources(agogic-bench benchmarks/benchmarks.cpp benchmarks/engine_timing.cpp benchmarks/engraving_timing.cpp
        benchmarks/corpus_timing.cpp benchmarks/library_timing.cpp
        benchmarks/inputs.cpp benchmarks/practice_timing.cpp benchmarks/program_timing.cpp benchmarks/score_timing.cpp
        benchmarks/window_timing.cpp)
    use_programs(agogic-bench)
endif()

if(AGOGIC_FUZZER)
    add_tool(agogic-fuzz USES test_support -fsanitize=fuzzer SOURCES fuzz/fuzzer.cpp ../tests/fuzz/targets.cpp)
endif()
