cmake_minimum_required(VERSION 3.22)
project(Agogic VERSION 0.1.0 LANGUAGES CXX)

option(AGOGIC_TESTS "Build the tests and benchmarks" OFF)
option(AGOGIC_WARNINGS_AS_ERRORS "Fail the build on any compiler warning" OFF)
set(AGOGIC_SANITIZERS "" CACHE STRING "As -fsanitize takes them, with Clang")
option(AGOGIC_FUZZER "Build the fuzzer, with Clang" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(cmake/Dependencies.cmake)

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(AGOGIC_VERSION="${PROJECT_VERSION}")
if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${AGOGIC_WARNINGS_AS_ERRORS}>:/WX>)
else()
    # Designated initialisers leave members out on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wno-missing-field-initializers
                        $<$<BOOL:${AGOGIC_WARNINGS_AS_ERRORS}>:-Werror>)
    # A fit chooses among near ties, and should choose alike on processors that can fuse a product with a sum.
    add_compile_options(-ffp-contract=off)
    # Some libraries bring -pthread, and a precompiled header serves only those who agree on it.
    add_compile_options(-pthread)
    include(CheckLinkerFlag)
    check_linker_flag(CXX -fuse-ld=mold HAS_MOLD)
    add_link_options($<$<BOOL:${HAS_MOLD}>:-fuse-ld=mold>)
endif()

if(AGOGIC_SANITIZERS)
    add_compile_options(-fsanitize=${AGOGIC_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer -w)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${AGOGIC_SANITIZERS})
endif()

string(LENGTH "${AGOGIC_SANITIZERS}" is_sanitized)
include(cmake/Targets.cmake)
add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)
include(cmake/Install.cmake)

if(AGOGIC_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(tools)
endif()
